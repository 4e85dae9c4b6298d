#lang racket/base
;; A tight integer loop with division and remainder: the longest Collatz chain.

(define (chain-length start)
  (let loop ([n start] [steps 1])
    (if (= n 1)
        steps
        (loop (if (= (modulo n 2) 0) (quotient n 2) (+ (* 3 n) 1))
              (+ steps 1)))))

(define (longest-chain limit)
  (for/fold ([best 0]) ([start (in-range 1 limit)])
    (max best (chain-length start))))

(printf "~a\n" (longest-chain 500000))
