	lw	0	1	nosuch
