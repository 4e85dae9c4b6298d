#lang racket/base
;; Top-level variables that are assigned: a random walk.

(define seed 42)
(define position 0)
(define farthest 0)
(define returns 0)

(define (random-below limit)
  (set! seed (modulo (* seed 48271) 2147483647))
  (modulo seed limit))

(define (step!)
  (set! position (+ position (- (random-below 3) 1)))
  (when (> position farthest)
    (set! farthest position))
  (when (= position 0)
    (set! returns (+ returns 1))))

(for ([i (in-range 30000000)])
  (step!))

(printf "~a\n~a\n~a\n" position farthest returns)
