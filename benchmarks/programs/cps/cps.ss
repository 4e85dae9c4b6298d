;; Continuation-passing closures: binomial coefficients.

(import (chezscheme))

(define (choose n r k)
  (if (or (= r 0) (= r n))
      (k 1)
      (choose (- n 1) (- r 1)
              (lambda (taken)
                (choose (- n 1) r (lambda (left) (k (+ taken left))))))))

(printf "~a\n"
  (do ([i 0 (+ i 1)]
       [total 0 (choose 12 (modulo i 13) (lambda (ways) (+ total ways)))])
      ((= i 150000) total)))
