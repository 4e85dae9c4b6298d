;; A persistent tree of variants: insertion into a binary search tree.

(import (chezscheme))

(define-record-type leaf)
(define-record-type node (fields left key right))

(define (insert tree new)
  (if (leaf? tree)
      (make-node (make-leaf) new (make-leaf))
      (let ([left (node-left tree)] [key (node-key tree)] [right (node-right tree)])
        (cond
          [(< new key) (make-node (insert left new) key right)]
          [(> new key) (make-node left key (insert right new))]
          [else tree]))))

(define (weight tree depth)
  (if (leaf? tree)
      0
      (+ (weight (node-left tree) (+ depth 1))
         (* (node-key tree) depth)
         (weight (node-right tree) (+ depth 1)))))

(define (grow tree seed count)
  (if (= count 0)
      tree
      (grow (insert tree (modulo seed 1000000)) (modulo (* seed 48271) 2147483647) (- count 1))))

(printf "~a\n"
  (do ([seed 1 (+ seed 1)]
       [total 0 (+ total (weight (grow (make-leaf) seed 50000) 1))])
      ((= seed 21) total)))
