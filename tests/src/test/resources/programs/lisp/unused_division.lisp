(print "before\n")  ; expect: before
(defun ignore (n) 0)
(ignore (/ 1 (- (readchar) 48)))
; input: 0
; fault: division by zero
; at: 3
