# The edges of RV32I's shifts and comparisons, and of the M extension, whose division never traps.
        .text
        li s0, 0x80000000
        li s1, -1
        li s2, -7
        li s3, 2
        div a0, s2, s3      # rounds toward 0
        jal print           # expect: -3
        rem a0, s2, s3      # has the dividend's sign
        jal print           # expect: -1
        divu a0, s2, s3
        jal print           # expect: 2147483644
        div a0, s3, zero    # all bits set
        jal print           # expect: -1
        remu a0, s2, zero   # the dividend
        jal print           # expect: -7
        div a0, s0, s1      # overflows to the dividend
        jal print           # expect: -2147483648
        mulh a0, s0, s0     # 2^62
        jal print           # expect: 1073741824
        mulhu a0, s1, s1    # 2^64 - 2^33 + 1
        jal print           # expect: -2
        mulhsu a0, s1, s1   # -(2^32 - 1)
        jal print           # expect: -1
        sra a0, s0, s2      # only the low five bits count: 25
        jal print           # expect: -64
        srl a0, s0, s2
        jal print           # expect: 64
        sltiu a0, s2, -1    # the immediate is sign-extended, and then taken as unsigned
        jal print           # expect: 1
        addi zero, s3, 1
        mv a0, zero
        jal print           # expect: 0
        li a7, 10
        ecall

print:  li a7, 1
        ecall
        li a0, '\n'
        li a7, 11
        ecall
        ret
