	noop
here	lw	0	1	N45
	lw	0	2	here
N45	.fill	1
