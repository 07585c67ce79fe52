(printi (factorial 10)) (printline)   ; expect: 3628800
(defun factorial (n) (if (= n 0) 1 (* n (factorial (- n 1)))))
(even? (n) (if (= n 0) 1 (odd? (- n 1))))
(defun odd? (n) (if (= n 0) 0 (even? (- n 1))))
(printi (even? 101)) (printline)      ; expect: 0
(defun swap (n a b) (if (= n 0) (- a b) (swap (- n 1) b a)))
(printi (swap 20001 1 8)) (printline) ; expect: 7
(set setup 3)
(defun bump () (set setup (+ setup 1)))
(bump) (bump)
(printi setup) (printline)            ; expect: 5
(defun rotate (n a b c) (if (= n 0) a (+ (* 10 (rotate (- n 1) b c a)) a)))
(printi (rotate 4 1 2 3)) (printline) ; expect: 21321
