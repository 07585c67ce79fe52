	add	1	8	2
