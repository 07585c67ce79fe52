; Each line has a shape that the optimiser rewrites.
; input: 52
(set x (- (readchar) 48))
(set y (- (readchar) 48))
(defun show (n) (+ (printline) (printi n)))
(show (- 100 (- 30 x)))          ; expect: 75
(show (+ (- 30 x) 100))          ; expect: 125
(show (+ (- x) y))               ; expect: -3
(show (* (* x 3) 7))             ; expect: 105
(show (* y -1))                  ; expect: -2
(show (* x -6))                  ; expect: -30
(show (aref "abcdefgh" (+ y 3))) ; expect: 102
(show (aref (+ y 1) "abcdefgh")) ; expect: 100
(show (aref (- (+ "abcdefgh" 6) 2) y)) ; expect: 103
