#lang racket/base
;; Integer recursion: the Fibonacci and Takeuchi functions.

(define (fib n)
  (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))

(define (tak x y z)
  (if (< y x)
      (tak (tak (- x 1) y z) (tak (- y 1) z x) (tak (- z 1) x y))
      z))

(printf "~a\n" (fib 38))
(printf "~a\n" (tak 30 20 10))
