#lang racket/base
;; Strings and maps: making words from syllables, and counting them.

(define syllables '#("ka" "lo" "mi" "nu" "pe" "ra" "si" "to" "vu" "we" "yo" "zan"))

(define (word number)
  (if (< number 12)
      (vector-ref syllables number)
      (string-append (word (quotient number 12)) (vector-ref syllables (modulo number 12)))))

(define (count-words total)
  (define counts (make-hash))
  (define seed 7)
  (for ([i (in-range total)])
    (set! seed (modulo (* seed 48271) 2147483647))
    (define key (word (modulo seed 20000)))
    (hash-set! counts key (+ (hash-ref counts key 0) 1)))
  counts)

(define (score counts)
  (for/sum ([(key count) (in-hash counts)])
    (* count count (string-length key))))

(define counts (count-words 1500000))
(printf "~a\n~a\n" (hash-count counts) (score counts))
