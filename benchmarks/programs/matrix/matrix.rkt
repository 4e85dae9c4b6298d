#lang racket/base
;; Arrays in nested loops: the product of two integer matrices.

(define (make-matrix n item)
  (for/vector #:length n ([i (in-range n)])
    (for/vector #:length n ([j (in-range n)])
      (item i j))))

(define (get matrix i j) (vector-ref (vector-ref matrix i) j))

(define (put! matrix i j value) (vector-set! (vector-ref matrix i) j value))

(define (multiply a b n)
  (define product (make-matrix n (lambda (i j) 0)))
  (for* ([i (in-range n)] [k (in-range n)] [j (in-range n)])
    (put! product i j (+ (get product i j) (* (get a i k) (get b k j)))))
  product)

(define (total matrix)
  (for*/sum ([row (in-vector matrix)] [item (in-vector row)])
    item))

(define size 450)
(define a (make-matrix size (lambda (i j) (+ i (* 2 j)))))
(define b (make-matrix size (lambda (i j) (- i j))))
(printf "~a\n" (total (multiply a b size)))
