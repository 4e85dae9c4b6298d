;; A tight integer loop with division and remainder: the longest Collatz chain.

(import (chezscheme))

(define (chain-length start)
  (let loop ([n start] [steps 1])
    (if (= n 1)
        steps
        (loop (if (= (modulo n 2) 0) (quotient n 2) (+ (* 3 n) 1))
              (+ steps 1)))))

(define (longest-chain limit)
  (do ([start 1 (+ start 1)]
       [best 0 (max best (chain-length start))])
      ((= start limit) best)))

(printf "~a\n" (longest-chain 500000))
