	lw	0	1	far
	sw	1	1	-1	beyond the program
	lw	1	2	-1
	lw	0	3	stop
	sw	0	3	patch	the next line becomes a halt
patch	add	1	1	1
stop	halt
far	.fill	50000
