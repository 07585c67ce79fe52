# Venus takes a service's number in a0 and its argument in a1, and has its own addresses.
        .data
text:   .asciiz "data at "
        .text
        la a1, text
        li a0, 4
        ecall
        la a1, text         # 0x10000000
        jal print           # expect: data at 268435456
        mv a1, sp           # 0x7ffffff0
        jal print           # expect: 2147483632
        li a1, 8
        li a0, 9
        ecall
        mv a1, a0           # the heap starts at 0x10008000
        jal print           # expect: 268468224
        li a0, 10
        ecall

print:  li a0, 1
        ecall
        li a1, 10
        li a0, 11
        ecall
        ret
