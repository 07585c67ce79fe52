; input: héllo 😀
(set line (readline))
(printi (print "")) (printi (print line)) (printline)  ; expect: 0héllo 😀7
(print (+ "hello" 2)) (print "\t\"\\\q\n")             ; expect: llo	"\\q
(printi (aref "abc" 1)) (printline)                    ; expect: 98
(readchar)
(print "the input has run out, so this is never printed")
