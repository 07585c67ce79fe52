; Each test prints n, z or p for the condition codes that an instruction leaves.
        .ORIG x3000
        LD R1, Largest
        ADD R1, R1, #1      ; x7FFF + 1 wraps to x8000
        JSR Codes           ; expect: n
        ADD R1, R1, R1      ; the carry out of x8000 + x8000 is lost
        JSR Codes           ; expect: z
        NOT R1, R1
        AND R1, R1, #15     ; xFFFF AND x000F
        JSR Codes           ; expect: p
        AND R1, R1, #-16    ; the immediate is sign-extended to xFFF0
        JSR Codes           ; expect: z
        LDI R1, Pointer     ; xFFFE, by way of Pointer
        JSR Codes           ; expect: n
        AND R1, R1, #0
        LEA R2, Largest     ; in the third edition this leaves the codes alone
        JSR Codes           ; expect: z
        LDR R1, R2, #0
        ST R1, Minus        ; and so does a store
        JSR Codes           ; expect: p
        HALT                ; expect:
                            ; expect:
                            ; expect: --- Halting the LC-3 ---
                            ; expect:

Codes   BRn IsN
        BRz IsZ
        LD R0, LetterP
        BR Print
IsN     LD R0, LetterN
        BR Print
IsZ     LD R0, LetterZ
Print   OUT
        LD R0, Newline
        OUT
        RET

Largest .FILL x7FFF
Pointer .FILL Minus
Minus   .FILL #-2
LetterN .FILL x6E
LetterZ .FILL x7A
LetterP .FILL x70
Newline .FILL x0A
        .END
; beyond: target acc.*
