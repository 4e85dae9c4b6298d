;; An evaluator that is all matching, running a Fibonacci function that is applied to itself.

(import (chezscheme))

(define-record-type literal (fields value))
(define-record-type variable (fields name))
(define-record-type add (fields left right))
(define-record-type if-less (fields left right yes no))
(define-record-type function (fields parameter body))
(define-record-type call (fields callee argument))

(define-record-type int (fields value))
(define-record-type closure (fields parameter body env))
(define-record-type bind (fields name value outer))

(define (evaluate exp env)
  (cond
    [(literal? exp) (make-int (literal-value exp))]
    [(variable? exp) (lookup (variable-name exp) env)]
    [(add? exp)
     (make-int (+ (int-value (evaluate (add-left exp) env)) (int-value (evaluate (add-right exp) env))))]
    [(if-less? exp)
     (if (< (int-value (evaluate (if-less-left exp) env)) (int-value (evaluate (if-less-right exp) env)))
         (evaluate (if-less-yes exp) env)
         (evaluate (if-less-no exp) env))]
    [(function? exp) (make-closure (function-parameter exp) (function-body exp) env)]
    [(call? exp)
     (let ([callee (evaluate (call-callee exp) env)])
       (evaluate (closure-body callee)
                 (make-bind (closure-parameter callee) (evaluate (call-argument exp) env) (closure-env callee))))]))

(define (lookup wanted env)
  (if (eq? (bind-name env) wanted) (bind-value env) (lookup wanted (bind-outer env))))

(define (recur offset)
  (make-call (make-call (make-variable 'self) (make-variable 'self))
             (make-add (make-variable 'n) (make-literal offset))))

(define fib
  (make-function 'self
    (make-function 'n
      (make-if-less (make-variable 'n) (make-literal 2) (make-variable 'n) (make-add (recur -1) (recur -2))))))

(printf "~a\n" (int-value (evaluate (make-call (make-call fib fib) (make-literal 32)) '())))
