(defun square (n) (* n n)
(printi (square 3))
(print "done"))
(printi (sqare 2 3))
