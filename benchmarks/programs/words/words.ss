;; Strings and maps: making words from syllables, and counting them.

(import (chezscheme))

(define syllables '#("ka" "lo" "mi" "nu" "pe" "ra" "si" "to" "vu" "we" "yo" "zan"))

(define (word number)
  (if (< number 12)
      (vector-ref syllables number)
      (string-append (word (quotient number 12)) (vector-ref syllables (modulo number 12)))))

(define (count-words total)
  (let ([counts (make-hashtable string-hash string=?)] [seed 7])
    (do ([i 0 (+ i 1)]) ((= i total) counts)
      (set! seed (modulo (* seed 48271) 2147483647))
      (let ([key (word (modulo seed 20000))])
        (hashtable-set! counts key (+ (hashtable-ref counts key 0) 1))))))

(define (score counts)
  (fold-left (lambda (sum key)
               (let ([count (hashtable-ref counts key 0)])
                 (+ sum (* count count (string-length key)))))
             0
             (vector->list (hashtable-keys counts))))

(define counts (count-words 1500000))
(printf "~a\n~a\n" (hashtable-size counts) (score counts))
