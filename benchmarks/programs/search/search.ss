;; Early exit from a loop by a continuation: the first item above a threshold.

(import (chezscheme))

(define (index-above items threshold)
  (call/cc
    (lambda (return)
      (do ([i 0 (+ i 1)]) ((= i (vector-length items)) -1)
        (when (> (vector-ref items i) threshold)
          (return i))))))

(define (sum-of-indexes searches)
  (let ([items (list->vector (map (lambda (i) (* i i)) (iota 32)))])
    (do ([n 0 (+ n 1)]
         [sum 0 (+ sum (index-above items (modulo n 1000)))])
        ((= n searches) sum))))

(printf "~a\n" (sum-of-indexes 8000000))
