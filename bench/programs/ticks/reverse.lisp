# Prints a line backward.
(defun reverse (c) (if (= c 10) 0 (+ (printc c) (reverse (readchar)))))
(reverse (readchar))
(printline)
