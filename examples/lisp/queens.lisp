; Counts the ways to put eight queens on a chessboard so that none attacks another.
(set columns (array 8))

(defun attacked? (row column)
  (let ((above 0) (hit 0))
    (while (and (< above row) (not hit))
      (let ((across (- column (aref columns above))) (down (- row above)))
        (set hit (or (= across 0) (= across down) (= across (- down)))))
      (set above (+ above 1)))
    hit))

(defun ways-from (row)
  (if (= row 8)
      1
      (let ((ways 0) (column 0))
        (while (< column 8)
          (if (attacked? row column)
              0
              (progn (aset columns row column)
                     (set ways (+ ways (ways-from (+ row 1))))))
          (set column (+ column 1)))
        ways)))

(printi (ways-from 0))
(printline)
