	lw	0	4	where
	lw	4	4	0
	lw	0	1	new
	sw	0	1	old
old	noop
	sw	0	1	new
	lw	0	2	minus
	halt
where	.fill	minus
minus	.fill	-1
new	.fill	8519688
