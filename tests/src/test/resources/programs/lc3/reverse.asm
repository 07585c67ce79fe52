; Pushes a line on a stack, and pops it to the display's register.
; input: stressed
        .ORIG x3000
        LEA R6, Top
        AND R1, R1, #0
Read    GETC                ; does not echo
        ADD R2, R0, #-10
        BRz Pop
        ADD R6, R6, #-1
        STR R0, R6, #0
        ADD R1, R1, #1
        BR Read
Pop     LDR R0, R6, #0
Wait    LDI R2, Status
        BRzp Wait
        STI R0, Display
        ADD R6, R6, #1
        ADD R1, R1, #-1
        BRp Pop
        LEA R0, Packed
        PUTSP               ; expect: desserts ok
        HALT                ; expect:
                            ; expect: --- Halting the LC-3 ---
                            ; expect:

Status  .FILL xFE04
Display .FILL xFE06
Packed  .FILL x6F20         ; a space and o, the low byte first
        .FILL x006B
        .FILL 0
        .BLKW 10
Top     .FILL 0
        .END
; beyond: target acc.*
