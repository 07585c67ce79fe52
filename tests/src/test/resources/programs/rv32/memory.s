# Memory is little-endian, a narrow load extends its sign or 0, and RARS faults on a misaligned word.
        .data
word:   .word 0x80ff7f01
        .text
        la s0, word
        lb a0, 1(s0)
        jal print           # expect: 127
        lb a0, 3(s0)
        jal print           # expect: -128
        lbu a0, 2(s0)
        jal print           # expect: 255
        lh a0, 2(s0)
        jal print           # expect: -32513
        lhu a0, 2(s0)
        jal print           # expect: 33023
        li t0, 0x1234
        sb t0, 3(s0)
        sh zero, 0(s0)
        lw a0, 0(s0)        # 0x34ff0000
        jal print           # expect: 889126912
        lw a0, 2(s0)        # fault: 0x10010002
# at: 21

print:  li a7, 1
        ecall
        li a0, '\n'
        li a7, 11
        ecall
        ret
# beyond: target acc.*
