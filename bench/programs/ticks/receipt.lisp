# Several small functions, with strings as arguments.
(defun money (cents)
  (+ (printi (mod cents 10)) (printi (mod (/ cents 10) 10)) (print ".") (printi (/ cents 100))))
(defun item (label count price)
  (+ (* 0 (+ (printline) (money (* count price)) (print ": ") (print label))) (* count price)))
(defun tax (cents) (/ (* cents 8) 100))
(set sum (+ (item "Apples" 4 65) (item "Bread" 1 289) (item "Coffee" 2 1150)))
(item "Tax" 1 (tax sum))
(item "Total" 1 (+ sum (tax sum)))
