;; Floats through a closure: integration by the midpoint rule.

(import (chezscheme))

(define (integrate f from to steps)
  (let ([width (/ (- to from) steps)])
    (do ([i 0 (+ i 1)]
         [sum 0.0 (+ sum (f (+ from (* (+ i 0.5) width))))])
        ((= i steps) (* sum width)))))

(define (bell scale)
  (lambda (x) (/ scale (+ 1.0 (* x x)))))

(define (parabola a b)
  (lambda (x) (+ (* a x x) b)))

(define (show area)
  (printf "~a\n" (exact (round (* area 1000000.0)))))

(show (integrate (bell 4.0) 0.0 1.0 8000000))
(show (integrate (parabola 3.0 0.5) -1.0 2.0 8000000))
