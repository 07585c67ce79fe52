# A triangle of stars, as high as the number that it reads.
(defun digits (c n)
  (if (>= c 48) (digits (readchar) (+ (* n 10) (- c 48))) n))
(defun read_number () (digits (readchar) 0))
(defun stars (n) (if (= n 0) (printline) (+ (stars (- n 1)) (printc 42))))
(defun rows (n height) (if (> n height) 0 (+ (rows (+ n 1) height) (stars n))))
(rows 1 (read_number))
