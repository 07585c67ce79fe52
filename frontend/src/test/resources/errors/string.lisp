(print "hello)
(printline)
