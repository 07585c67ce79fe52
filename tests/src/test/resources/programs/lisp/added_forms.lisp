(set squares (array 5))
(let ((i 0) (last (+ i 4)))
  (while (<= i last) (aset squares i (* i i)) (set i (+ i 1))))
(printi (aref squares 4)) (printline)                          ; expect: 16
(printi (let ((x 1)) (let ((x (+ x 1))) x))) (printline)       ; expect: 2
(printi (progn (not 5) (while 0))) (printi (< 1 2)) (printline) ; expect: 01
(defun not (n) (+ n 40))
(printi (not 2)) (printline)                                   ; expect: 42
