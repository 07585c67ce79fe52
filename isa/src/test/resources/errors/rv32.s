.text
main: addi t0, t0
 lw t0, 4(t9)
 li t0, 0x1ffffffff
 beq t0, t1, nowher
nowhere: mov t0,t1
 add t0,t1,5
 .asciiz "skipped"
 li a7, 10
 ecall
 nop
