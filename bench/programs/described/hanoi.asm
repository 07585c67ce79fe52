; Moves a tower of 12 discs again and again, by recursion on a stack, and prints a letter made from all the moves.
        .ORIG x3000
        LD   R6, STACK
        AND  R5, R5, #0
ROUND   AND  R1, R1, #0         ; from peg R1 to peg R2
        ADD  R2, R1, #2
        ADD  R0, R1, #12
        JSR  MOVE
        LD   R0, ROUNDS
        ADD  R0, R0, #-1
        ST   R0, ROUNDS
        BRp  ROUND
        AND  R0, R5, #15
        LD   R1, LETTER
        ADD  R0, R0, R1
        OUT
        HALT

ROUNDS  .FILL #3000
STACK   .FILL xF000
LETTER  .FILL #65

MOVE    ADD  R0, R0, #-1
        BRn  DONE
        ADD  R6, R6, #-4
        STR  R7, R6, #0
        STR  R0, R6, #1
        STR  R2, R6, #2
        ADD  R2, R1, R2         ; the third peg is 3 - R1 - R2
        NOT  R2, R2
        ADD  R2, R2, #4
        STR  R2, R6, #3
        AND  R4, R4, #0         ; weigh the disc
        ADD  R3, R0, #8
WEIGH   ADD  R4, R4, R5
        ADD  R4, R4, R3
        ADD  R3, R3, #-1
        BRp  WEIGH
        ADD  R5, R4, R1
        JSR  MOVE
        LDR  R0, R6, #1
        LDR  R2, R6, #2
        LDR  R1, R6, #3
        JSR  MOVE
        LDR  R7, R6, #0
        ADD  R6, R6, #4
DONE    RET
        .END
