; What each form returns. The values come from the input, so that nothing is folded.
; input: 1a long line
; input: short
(set one (- (readchar) 48))
(set zero (- one 1))
(defun show (n) (progn (printi n) (printc 32)))
(show (- one)) (show (not one)) (show (not zero)) (print ".\n")                               ; expect: -1 0 1 .
(show (and one 7)) (show (and one zero)) (show (or zero 7)) (show (or zero zero)) (print ".\n") ; expect: 1 0 1 0 .
(show (printi zero)) (show (printi (- one))) (show (printi (* one 120))) (print ".\n")         ; expect: 01 -12 1203 .
(show (printi (- (- one) 2147483647))) (show (printc 65)) (print ".\n")                        ; expect: -214748364811 A1 .
; The second line is shorter than what its buffer holds.
(defun echo () (progn (print (readline)) (printline)))
(echo)                                                                                         ; expect: a long line
(echo)                                                                                         ; expect: short
