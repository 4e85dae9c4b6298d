#lang racket/base
;; Lists: mapping, filtering, appending and folding, in a quicksort.

(define (quicksort items)
  (if (null? items)
      '()
      (let ([pivot (car items)] [others (cdr items)])
        (append (quicksort (filter (lambda (x) (< x pivot)) others))
                (cons pivot (quicksort (filter (lambda (x) (>= x pivot)) others)))))))

(define (checksum items)
  (foldl (lambda (x sum) (modulo (+ (* sum 31) x) 1000003)) 0 items))

(define (trial salt)
  (let ([shuffled (map (lambda (i) (modulo (+ (* i 7919) salt) 1009)) (build-list 1000 values))])
    (checksum (reverse (quicksort shuffled)))))

(printf "~a\n" (checksum (map trial (build-list 3000 values))))
