# Moves each letter three places on.
(defun between (c low high) (if (>= c low) (>= high c) 0))
(defun rotate (c base) (+ base (mod (+ (- c base) 3) 26)))
(defun encode (c)
  (if (between c 97 122) (rotate c 97) (if (between c 65 90) (rotate c 65) c)))
(loop (printc (encode (readchar))))
