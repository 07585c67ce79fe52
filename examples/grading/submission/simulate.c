/* An LC3101 simulator, as a student who earns full marks might write it. Usage: simulate IN */
#include <stdio.h>
#include <stdlib.h>

#define MEMORY_SIZE 65536

static int memory[MEMORY_SIZE], reg[8], pc, words;

static void print_state(void) {
    printf("\n@@@\nstate:\n\tpc %d\n\tmemory:\n", pc);
    for (int i = 0; i < words; i++) printf("\t\tmem[ %d ] %d\n", i, memory[i]);
    printf("\tregisters:\n");
    for (int i = 0; i < 8; i++) printf("\t\treg[ %d ] %d\n", i, reg[i]);
    printf("end state\n");
}

static int *at(unsigned address) {
    if (address >= MEMORY_SIZE) {
        fprintf(stderr, "error: address %d is outside memory\n", (int) address);
        exit(1);
    }
    return &memory[address];
}

/* Executes one instruction, and returns whether the machine goes on. */
static int step(void) {
    int word = *at(pc++);
    int a = word >> 19 & 7, b = word >> 16 & 7, d = word & 7, offset = (short) word;
    switch (word >> 22 & 7) {
    case 0: reg[d] = (int) ((unsigned) reg[a] + reg[b]); break;
    case 1: reg[d] = ~(reg[a] & reg[b]); break;
    case 2: reg[b] = *at((unsigned) reg[a] + offset); break;
    case 3: *at((unsigned) reg[a] + offset) = reg[b]; break;
    case 4: if (reg[a] == reg[b]) pc += offset; break;
    case 5: if (reg[b] != 0) reg[d] = reg[a]; break;
    case 6: return 0;
    }
    return 1;
}

int main(int argc, char **argv) {
    FILE *in = argc == 2 ? fopen(argv[1], "r") : NULL;
    if (!in) {
        fprintf(stderr, "usage: simulate IN\n");
        return 1;
    }
    for (; words < MEMORY_SIZE && fscanf(in, "%d", &memory[words]) == 1; words++)
        printf("memory[%d]=%d\n", words, memory[words]);
    printf("\n");
    int executed = 0;
    do {
        print_state();
        executed++;
    } while (step());
    printf("machine halted\ntotal of %d instructions executed\nfinal state of machine:\n", executed);
    print_state();
    return 0;
}
