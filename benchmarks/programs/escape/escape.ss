;; A continuation that is passed to another function, which escapes through it.

(import (chezscheme))

(define (report-above items threshold found)
  (unless (null? items)
    (when (> (car items) threshold)
      (found (car items)))
    (report-above (cdr items) threshold found)))

(define (first-above items threshold)
  (call/cc
    (lambda (k)
      (report-above items threshold k)
      -1)))

(define (sum-of-finds searches)
  (let ([items (iota 900)])
    (do ([n 0 (+ n 1)]
         [sum 0 (+ sum (first-above items (modulo n 1000)))])
        ((= n searches) sum))))

(printf "~a\n" (sum-of-finds 500000))
