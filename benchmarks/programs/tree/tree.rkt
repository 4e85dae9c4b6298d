#lang racket/base
;; A persistent tree of variants: insertion into a binary search tree.

(require racket/match)

(struct leaf ())
(struct node (left key right))

(define (insert tree new)
  (match tree
    [(leaf) (node (leaf) new (leaf))]
    [(node left key right)
     (cond
       [(< new key) (node (insert left new) key right)]
       [(> new key) (node left key (insert right new))]
       [else tree])]))

(define (weight tree depth)
  (match tree
    [(leaf) 0]
    [(node left key right) (+ (weight left (+ depth 1)) (* key depth) (weight right (+ depth 1)))]))

(define (grow tree seed count)
  (if (= count 0)
      tree
      (grow (insert tree (modulo seed 1000000)) (modulo (* seed 48271) 2147483647) (- count 1))))

(printf "~a\n"
        (for/sum ([seed (in-range 1 21)])
          (weight (grow (leaf) seed 50000) 1)))
