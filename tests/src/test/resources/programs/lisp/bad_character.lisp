(printline)  ; expect:
(printc 55296)
; fault: 55296 cannot be printed
; at: 2
