# Fizz and buzz, up to 30.
(defun say (n)
  (if (= (mod n 15) 0) (print "FizzBuzz")
      (if (= (mod n 3) 0) (print "Fizz")
          (if (= (mod n 5) 0) (print "Buzz") (printi n)))))
(defun count (n last)
  (if (> n last) 0 (+ (count (+ n 1) last) (printline) (say n))))
(count 1 30)
