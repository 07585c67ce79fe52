; Zero comes from the input, so that nothing is folded.
; input: 0
(set zero (- (readchar) 48))
(defun show (n) (+ (printline) (printi n)))
(set least (+ zero -2147483648))
(show (+ zero -600000))          ; expect: -600000
(show (- least 1))               ; expect: 2147483647
(show (/ least (- zero 1)))      ; expect: -2147483648
(show (mod least (- zero 1)))    ; expect: 0
(show (/ (- zero 7) 2))          ; expect: -3
(show (mod (- zero 7) 2))        ; expect: -1
(show (mod (+ zero 7) -2))       ; expect: 1
(show (* (+ zero 65536) 65537))  ; expect: 65536
(show (> least 1))               ; expect: 0
(show (> 2147483647 least))      ; expect: 1
(show (>= least least))          ; expect: 1
(show (/ 2147483647 least))      ; expect: 0
