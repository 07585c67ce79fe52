(set one (- (readchar) 48))                                ; input: 1
(defun ack (m n) (if (= m 0) (+ n 1) (if (= n 0) (ack (- m 1) 1) (ack (- m 1) (ack m (- n 1))))))
(printi (ack (+ one 1) 3)) (printline)                     ; expect: 9
; More values than LC3101 has registers, all of which outlast a call and then change places.
(defun six (n a b c d e f)
  (if n (+ (six (- n 1) b c d e f a) (* 10 a) (- b c) (* d e) f) (- a (- b (- c (- d (- e f)))))))
(printi (six 3 one 2 3 4 5 6)) (printline)                 ; expect: 125
(defun turn (n a b c d e f) (if n (turn (- n 1) b a d e c (+ f a)) (+ (* 100000 a) (* 10000 b) (* 1000 c) (* 100 d) (* 10 e) f)))
(printi (turn 5 one 2 3 4 5 0)) (printline)                ; expect: 215347
; Six callers, so that the way back takes several tests.
(defun tell (n) (if (> n 9) (progn (tell (/ n 10)) (tell (mod n 10))) (printc (+ n 97))))
(tell one) (tell 234) (tell (- one 1)) (tell 56) (printline) ; expect: bcdeafg
(defun gap (a b) (if (> a b) (- a b) (if (= a b) (gap b (- a 7)) (+ 1 (gap b a)))))
(printi (gap (gap one 5) (gap one one))) (printline)       ; expect: 3
