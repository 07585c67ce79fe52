	lw	0	1	-1
# fault: address -1 is outside memory
# at: 1
