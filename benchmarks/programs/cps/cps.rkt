#lang racket/base
;; Continuation-passing closures: binomial coefficients.

(define (choose n r k)
  (if (or (= r 0) (= r n))
      (k 1)
      (choose (- n 1) (- r 1)
              (lambda (taken)
                (choose (- n 1) r (lambda (left) (k (+ taken left))))))))

(printf "~a\n"
        (for/fold ([total 0]) ([i (in-range 150000)])
          (choose 12 (modulo i 13) (lambda (ways) (+ total ways)))))
