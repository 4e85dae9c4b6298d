#lang racket/base
;; A continuation that is passed to another function, which escapes through it.

(define (report-above items threshold found)
  (for ([item (in-list items)])
    (when (> item threshold)
      (found item))))

(define (first-above items threshold)
  (let/ec k
    (report-above items threshold k)
    -1))

(define (sum-of-finds searches)
  (define items (build-list 900 values))
  (for/sum ([n (in-range searches)])
    (first-above items (modulo n 1000))))

(printf "~a\n" (sum-of-finds 500000))
