# The primes below 60.
(defun has_divisor (n d)
  (if (> (* d d) n) 0 (if (= (mod n d) 0) 1 (has_divisor n (+ d 1)))))
(defun show (n) (if (has_divisor n 2) 0 (+ (printc 32) (printi n))))
(defun upto (n last) (if (> n last) 0 (+ (upto (+ n 1) last) (show n))))
(upto 2 60)
