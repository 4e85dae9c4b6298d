;; Arrays in nested loops: the product of two integer matrices.

(import (chezscheme))

(define (make-matrix n item)
  (let ([rows (make-vector n)])
    (do ([i 0 (+ i 1)]) ((= i n) rows)
      (vector-set! rows i (make-vector n 0))
      (do ([j 0 (+ j 1)]) ((= j n))
        (put! rows i j (item i j))))))

(define (get matrix i j) (vector-ref (vector-ref matrix i) j))

(define (put! matrix i j value) (vector-set! (vector-ref matrix i) j value))

(define (multiply a b n)
  (let ([product (make-matrix n (lambda (i j) 0))])
    (do ([i 0 (+ i 1)]) ((= i n) product)
      (do ([k 0 (+ k 1)]) ((= k n))
        (do ([j 0 (+ j 1)]) ((= j n))
          (put! product i j (+ (get product i j) (* (get a i k) (get b k j)))))))))

(define (total matrix)
  (let ([sum 0])
    (vector-for-each
      (lambda (row) (vector-for-each (lambda (item) (set! sum (+ sum item))) row))
      matrix)
    sum))

(define size 450)
(define a (make-matrix size (lambda (i j) (+ i (* 2 j)))))
(define b (make-matrix size (lambda (i j) (- i j))))
(printf "~a\n" (total (multiply a b size)))
