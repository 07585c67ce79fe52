	sub	1	2	3
