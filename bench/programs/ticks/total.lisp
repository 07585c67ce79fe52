# Adds the numbers that it reads, and prints each running total.
(defun digits (c n)
  (if (>= c 48) (digits (readchar) (+ (* n 10) (- c 48))) n))
(defun read_number () (digits (readchar) 0))
(set total 0)
(loop (+ (printline) (printi (set total (+ total (read_number))))))
