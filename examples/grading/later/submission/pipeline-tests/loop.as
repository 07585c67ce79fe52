	lw	0	1	count
	lw	0	2	minus
again	add	1	2	1
	beq	0	1	done
	beq	0	0	again
done	beq	0	0	end
	add	2	2	3
end	add	3	3	4
	halt
count	.fill	15
minus	.fill	-1
