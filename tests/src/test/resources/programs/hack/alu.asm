// The ALU's functions of D = 12 and A = 10, on 16 bits.
// Hack has no output, so a run prints the registers and the words that are not 0. END is at 26.
// expect: A = 26
// expect: D = -32768
// expect: PC = 26
    @12
    D=A
    @10
    D=D&A
    @R0
    M=D         // expect: RAM[0] = 8
    @12
    D=A
    @10
    D=D|A
    @R1
    M=D         // expect: RAM[1] = 14
    @10
    D=A-D
    @R2
    M=D         // expect: RAM[2] = -4
    @R3
    M=!D        // expect: RAM[3] = 3
    @32767
    D=A+1
    @R4
    M=D         // expect: RAM[4] = -32768
    @R5
    M=-D        // expect: RAM[5] = -32768
    @R6
    M=D-1       // expect: RAM[6] = 32767
(END)
    @END
    0;JMP
// beyond: target acc.*
