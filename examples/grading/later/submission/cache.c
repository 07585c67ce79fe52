/* LC-2K behind a cache, in the format of 2023, as a student who earns full marks might write it.
   Usage: cache FILE BLOCK SETS WAYS */
#include <stdio.h>
#include <stdlib.h>

enum { ADD, NOR, LW, SW, BEQ, JALR, HALT };

static struct line {
    int is_valid, is_dirty, first, used, words[256];
} lines[256];

static int block, sets, ways, memory[65536], size, reg[8], pc, clock, moved, dirty;

static void show(int first, int count, const char *way) {
    printf("$$$ transferring word [%d-%d] from the %s\n", first, first + count - 1, way);
}

static void write_back(struct line *line) {
    show(line->first, block, "cache to the memory");
    for (int i = 0; i < block; i++) memory[line->first + i] = line->words[i];
    if (size < line->first + block) size = line->first + block;
    moved += block;
    dirty--;
}

static struct line *find(int address) {
    struct line *set = &lines[address / block % sets * ways], *oldest = set;
    int first = address - address % block;
    for (struct line *line = set; line < set + ways; line++) {
        if (line->is_valid && line->first == first) return line;
        if (line->used < oldest->used) oldest = line;
    }
    if (oldest->is_dirty) write_back(oldest);
    else if (oldest->is_valid) show(oldest->first, block, "cache to nowhere");
    show(first, block, "memory to the cache");
    *oldest = (struct line) {.is_valid = 1, .first = first, .used = ++clock};
    for (int i = 0; i < block; i++) oldest->words[i] = memory[first + i];
    moved += block;
    return oldest;
}

static int load(int address) {
    struct line *line = find(address);
    line->used = ++clock;
    show(address, 1, "cache to the processor");
    return line->words[address % block];
}

static void store(int address, int value) {
    struct line *changed = find(address);
    changed->used = ++clock;
    show(address, 1, "processor to the cache");
    changed->words[address % block] = value;
    dirty += !changed->is_dirty;
    changed->is_dirty = 1;
}

static int step(void) {
    int word = load(pc++);
    int *a = &reg[word >> 19 & 7], *b = &reg[word >> 16 & 7], offset = (short) word;
    switch (word >> 22) {
    case ADD: reg[word & 7] = (unsigned) *a + *b; break;
    case NOR: reg[word & 7] = ~(*a | *b); break;
    case LW: *b = load(*a + offset); break;
    case SW: store(*a + offset, *b); break;
    case BEQ: pc += *a == *b ? offset : 0; break;
    case JALR: *b = pc, pc = *a; break;
    }
    return word >> 22 != HALT;
}

int main(int argc, char **argv) {
    FILE *in = argc == 5 ? fopen(argv[1], "r") : NULL;
    if (!in) return fprintf(stderr, "usage: cache FILE BLOCK SETS WAYS\n"), 1;
    block = atoi(argv[2]), sets = atoi(argv[3]), ways = atoi(argv[4]);
    while (size < 65536 && fscanf(in, "%d", &memory[size]) == 1) size++;
    while (step()) {}
    printf("machine halted\n\n@@@\nstate:\n\tpc %d\n\tmemory:\n", pc);
    for (int i = 0; i < size; i++) printf("\t\tmem[ %d ] %d\n", i, memory[i]);
    printf("\tregisters:\n");
    for (int i = 0; i < 8; i++) printf("\t\treg[ %d ] %d\n", i, reg[i]);
    printf("end state\n$$$ Main memory words accessed: %d\n%d dirty cache blocks left\n", moved, dirty);
    return 0;
}
