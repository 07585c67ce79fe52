// Pushes 5, 4, 3, 2 and 1, and then pops and adds them, as the course's VM translator would.
    @256
    D=A
    @SP
    M=D
    @5
    D=A
(PUSH)
    @SP
    AM=M+1      // stores at the old A, which is SP
    A=A-1
    M=D
    @PUSH
    D=D-1;JGT   // tests the result, and not the old D
(POP)
    @SP
    AM=M-1
    D=M
    @sum        // the first variable is at 16
    M=D+M
    @SP
    D=M
    @256
    D=D-A
    @POP
    D;JNE
(END)           // at 23
    @END
    0;JMP
// expect: A = 23
// expect: D = 0
// expect: PC = 23
// expect: RAM[0] = 256
// expect: RAM[16] = 15
// expect: RAM[256] = 5
// expect: RAM[257] = 4
// expect: RAM[258] = 3
// expect: RAM[259] = 2
// expect: RAM[260] = 1
// beyond: target acc.*
