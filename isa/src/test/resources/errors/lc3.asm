        .ORIG x3000
        ADDD R1, R2, R3
        ADD R1, R2
        ADD R1, R8, #1
        ADD R1, R1, #16
        LD R0, MISING
        BRpn DONE
        LDR R0, R1
DONE    HALTT
MISSING .FILL x10000
        .STRINGZ "abc
        .END
