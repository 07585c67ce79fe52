(print "Hello, world!\n")
