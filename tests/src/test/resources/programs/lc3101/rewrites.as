	lw	0	1	double  # beyond: target (acc|lc3101).*
	sw	0	1	patch
	lw	0	2	three
patch	noop
	halt
double	add	2	2	2
three	.fill	3
# expect: halted
# expect: instructions 5
# expect: pc 5
# expect: reg 0 1179650 6 0 0 0 0 0
