Twice	.fill	1
