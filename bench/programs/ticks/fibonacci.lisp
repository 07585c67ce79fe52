# The plain recursion.
(defun fibonacci (n) (if (> 2 n) n (+ (fibonacci (- n 1)) (fibonacci (- n 2)))))
(print "fibonacci(12) = ")
(printi (fibonacci 12))
