	.fill	nosuch
