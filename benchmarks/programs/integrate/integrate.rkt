#lang racket/base
;; Floats through a closure: integration by the midpoint rule.

(define (integrate f from to steps)
  (let ([width (/ (- to from) steps)])
    (* (for/fold ([sum 0.0]) ([i (in-range steps)])
         (+ sum (f (+ from (* (+ i 0.5) width)))))
       width)))

(define (bell scale)
  (lambda (x) (/ scale (+ 1.0 (* x x)))))

(define (parabola a b)
  (lambda (x) (+ (* a x x) b)))

(define (show area)
  (printf "~a\n" (inexact->exact (round (* area 1000000.0)))))

(show (integrate (bell 4.0) 0.0 1.0 8000000))
(show (integrate (parabola 3.0 0.5) -1.0 2.0 8000000))
