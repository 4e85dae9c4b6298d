#lang racket/base
;; Early exit from a loop by a continuation: the first item above a threshold.

(define (index-above items threshold)
  (let/ec return
    (for ([i (in-range (vector-length items))])
      (when (> (vector-ref items i) threshold)
        (return i)))
    -1))

(define (sum-of-indexes searches)
  (define items (build-vector 32 (lambda (i) (* i i))))
  (for/sum ([n (in-range searches)])
    (index-above items (modulo n 1000))))

(printf "~a\n" (sum-of-indexes 8000000))
