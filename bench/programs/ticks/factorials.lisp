# A table of factorials.
(defun factorial (n) (if (= n 0) 1 (* n (factorial (- n 1)))))
(defun row (n) (+ (printline) (printi (factorial n)) (print "! = ") (printi n)))
(defun table (n) (if (> n 10) 0 (+ (table (+ n 1)) (row n))))
(table 1)
