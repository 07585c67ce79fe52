# The sum of 1 to 10, by a function that keeps its argument and its return address on the stack.
        .text
        li a0, 10
        jal sum             # at address 4, since the text starts at 0
        mv a1, a0
        jal print           # expect: 55
        mv a1, s0
        jal print           # expect: 8
        li a0, 10
        ecall

sum:    beq a0, zero, done
        addi sp, sp, -8
        sw ra, 4(sp)
        sw a0, 0(sp)
        addi a0, a0, -1
        jal sum
        lw t0, 0(sp)
        lw ra, 4(sp)
        addi sp, sp, 8
        add a0, a0, t0
done:   mv s0, ra
        ret

print:  li a0, 1
        ecall
        li a1, 10
        li a0, 11
        ecall
        ret
