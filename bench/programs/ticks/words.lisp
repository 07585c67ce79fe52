# Counts the words and the letters of a line.
(defun report (words letters)
  (+ (print " letters") (printi letters) (print " words, ") (printi words)))
(defun scan (c inside words letters)
  (if (= c 10) (report words letters)
      (if (= c 32) (scan (readchar) 0 words letters)
          (scan (readchar) 1 (if inside words (+ words 1)) (+ letters 1)))))
(scan (readchar) 0 0 0)
