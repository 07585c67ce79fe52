# Multiplies matrices of 32 x 32 words again and again, with a call for each dot product, and prints a checksum in
# hexadecimal. It uses only the services that Linux has too.
        .data
left:   .space 4096
right:  .space 4096
result: .space 4096
digits: .space 12

        .text
        .globl _start
_start: li   s0, 3000           # rounds
        la   t0, left
        la   t1, result
        li   t2, 12345
        li   t3, 1103515245
fill:   mul  t2, t2, t3
        addi t2, t2, 1013
        sw   t2, 0(t0)
        addi t0, t0, 4
        bne  t0, t1, fill
        li   s1, 0
round:  la   s2, left
        la   s4, result
        la   s5, right
row:    mv   s3, s5
column: mv   a0, s2
        mv   a1, s3
        jal  dot
        sw   a0, 0(s4)
        slli t0, s1, 5
        sub  s1, t0, s1
        add  s1, s1, a0
        addi s4, s4, 4
        addi s3, s3, 4
        addi t0, s5, 128
        bne  s3, t0, column
        sb   s1, 5(s2)
        addi s2, s2, 128
        bne  s2, s5, row
        addi s0, s0, -1
        bnez s0, round

        la   a1, digits
        addi t0, a1, 8
        li   t1, 10
        sb   t1, 0(t0)
digit:  andi t2, s1, 15
        blt  t2, t1, small
        addi t2, t2, 39
small:  addi t2, t2, 48
        addi t0, t0, -1
        sb   t2, 0(t0)
        srli s1, s1, 4
        bne  t0, a1, digit
        li   a0, 1
        li   a2, 9
        li   a7, 64
        ecall
        li   a0, 0
        li   a7, 93
        ecall

dot:    addi t3, a0, 128
        li   t2, 0
term:   lw   t0, 0(a0)
        lw   t1, 0(a1)
        mul  t0, t0, t1
        add  t2, t2, t0
        addi a0, a0, 4
        addi a1, a1, 128
        bne  a0, t3, term
        mv   a0, t2
        ret
