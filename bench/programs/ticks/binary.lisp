# Prints each number that it reads in base 2.
(defun digits (c n)
  (if (>= c 48) (digits (readchar) (+ (* n 10) (- c 48))) n))
(defun read_number () (digits (readchar) 0))
(defun binary (n) (if (> 2 n) (printi n) (+ (printi (mod n 2)) (binary (/ n 2)))))
(loop (+ (printline) (binary (read_number))))
