Stack	halt
