# The sum of the multiples of 3 or 5 below 100.
(defun is_multiple (n) (if (= (mod n 3) 0) 1 (= (mod n 5) 0)))
(defun sum (n total)
  (if (= n 0) total (sum (- n 1) (if (is_multiple n) (+ total n) total))))
(print "The sum is ")
(printi (sum 99 0))
