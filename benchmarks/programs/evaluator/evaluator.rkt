#lang racket/base
;; An evaluator that is all matching, running a Fibonacci function that is applied to itself.

(require racket/match)

(struct literal (value))
(struct variable (name))
(struct add (left right))
(struct if-less (left right yes no))
(struct function (parameter body))
(struct call (callee argument))

(struct int (value))
(struct closure (parameter body env))
(struct bind (name value outer))

(define (evaluate exp env)
  (match exp
    [(literal value) (int value)]
    [(variable name) (lookup name env)]
    [(add left right) (int (+ (int-value (evaluate left env)) (int-value (evaluate right env))))]
    [(if-less left right yes no)
     (if (< (int-value (evaluate left env)) (int-value (evaluate right env)))
         (evaluate yes env)
         (evaluate no env))]
    [(function parameter body) (closure parameter body env)]
    [(call callee argument)
     (match (evaluate callee env)
       [(closure parameter body outer) (evaluate body (bind parameter (evaluate argument env) outer))])]))

(define (lookup wanted env)
  (match env
    [(bind name value outer) (if (eq? name wanted) value (lookup wanted outer))]))

(define (recur offset)
  (call (call (variable 'self) (variable 'self)) (add (variable 'n) (literal offset))))

(define fib
  (function 'self (function 'n (if-less (variable 'n) (literal 2) (variable 'n) (add (recur -1) (recur -2))))))

(printf "~a\n" (int-value (evaluate (call (call fib fib) (literal 32)) '())))
