(set table (array 6))
(set size 6)
(defun fill (i) (while (< i size) (aset table i (* i i)) (set i (+ i 1))))
(defun total (p n sum) (if n (total (+ p 1) (- n 1) (+ sum (aref p 0))) sum))
(fill 0)
(printi (total table size 0)) (printline)                  ; expect: 55
(set i (- (readchar) 48))                                  ; input: 2
(aset table 2 7) (aset table i 8) (aset table 3 9)
(printi (+ (aref table 2) (aref (+ table i) 1))) (printline) ; expect: 17
(aset table i (+ (aref table i) 1)) (aset table 1 (- (aref table 1) 1))
(printi (- (aref table i) (aref table 1))) (printline)     ; expect: 9
(defun bump () (aset table 0 (+ (aref table 0) 5)))
(printi (+ (aref table 0) (bump) (aref table 0))) (printline) ; expect: 10
(printi (aref "abc" 1)) (printi (aref "abc" 3)) (print (+ "abc" i)) (printline) ; expect: 980c
(defun walk (p n) (progn (while (aref p 0) (if n (walk (+ p 1) (- n 1)) 0) (printc (aref p 0)) (set p (+ p 1))) 0))
(walk "abc" 1) (printline)                                 ; expect: bcacbc
