(defun say (c) (printc c))
(defun pair (a b) (- a b))
(pair (say 97) (say 98)) (+ (say 99) (say 100) (say 101)) (printline)  ; expect: baedc
(set x 1)
(printi (pair x (set x 5))) (printi (pair (set x 9) x)) (printline)    ; expect: 04
(and (say 97) 0 (say 98)) (or 0 (say 99) (say 100)) (printline)        ; expect: ac
