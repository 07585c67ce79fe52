/* An LC3101 pipeline in the classic format, as a student who earns full marks might write it. Usage: pipeline FILE
   The fields that do not matter have other values than ours. */
#include <stdio.h>
#include <string.h>

enum { ADD, NAND, LW, SW, BEQ, CMOV, HALT, NOOP, DATA, BUBBLE = NOOP << 22 };

struct latch {
    int word, pc_plus_1, a, b, offset, target, eq, result;
};

static struct state {
    int pc, reg[8];
    struct latch if_id, id_ex, ex_mem, mem_wb, wb_end;
} now, next;

static const char *const names[] = {"add", "nand", "lw", "sw", "beq", "cmov", "halt", "noop", "data"};
static int code[65536], data[65536], size, cycles;

static int op(int word) { return (unsigned) word >> 25 ? DATA : word >> 22; }
static int field_a(int word) { return word >> 19 & 7; }
static int field_b(int word) { return word >> 16 & 7; }
static int is_alu(int word) { return op(word) == ADD || op(word) == NAND || op(word) == CMOV; }
static int written(int word) { return is_alu(word) ? word & 7 : op(word) == LW ? field_b(word) : -1; }

static int waits_for(int user, int load) {
    int reads_b = is_alu(user) || op(user) == SW || op(user) == BEQ, reads_a = reads_b || op(user) == LW;
    return op(load) == LW && ((reads_a && field_a(user) == field_b(load)) || (reads_b && field_b(user) == field_b(load)));
}

/* The newest producer comes last, and so wins. */
static int forward(int reg, int value) {
    const struct latch *from[] = {&now.wb_end, &now.mem_wb, &now.ex_mem};
    for (size_t i = 0; i < sizeof from / sizeof *from; i++)
        if (written(from[i]->word) == reg) value = from[i]->result;
    return value;
}

static void cycle(void) {
    next = now;
    next.if_id = (struct latch) {.word = code[now.pc], .pc_plus_1 = now.pc + 1};
    next.pc = now.pc + 1;

    int word = now.if_id.word;
    next.id_ex = now.if_id;
    next.id_ex.a = now.reg[field_a(word)];
    next.id_ex.b = now.reg[field_b(word)];
    next.id_ex.offset = (short) word;
    if (waits_for(word, now.id_ex.word)) {
        next.pc = now.pc, next.if_id = now.if_id, next.id_ex = (struct latch) {.word = BUBBLE};
    }

    word = now.id_ex.word;
    unsigned x = forward(field_a(word), now.id_ex.a);
    unsigned y = forward(field_b(word), now.id_ex.b);
    unsigned address = x + now.id_ex.offset;
    next.ex_mem = (struct latch) {.word = word, .b = y, .target = now.id_ex.pc_plus_1 + now.id_ex.offset};
    next.ex_mem.eq = x == y;
    next.ex_mem.result = op(word) == ADD ? x + y : op(word) == NAND ? ~(x & y) : op(word) == CMOV ? x : address;
    if (op(word) == CMOV && y == 0) next.ex_mem.word = BUBBLE;

    next.mem_wb = now.ex_mem;
    if (op(now.ex_mem.word) == LW) next.mem_wb.result = data[now.ex_mem.result];
    if (op(now.ex_mem.word) == SW) data[now.ex_mem.result] = now.ex_mem.b;
    if (op(now.ex_mem.word) == BEQ && now.ex_mem.eq) {
        next.pc = now.ex_mem.target;
        next.if_id.word = next.id_ex.word = next.ex_mem.word = BUBBLE;
    }

    next.wb_end = now.mem_wb;
    if (written(now.mem_wb.word) >= 0) next.reg[written(now.mem_wb.word)] = now.mem_wb.result;
    now = next;
    cycles++;
}

static void print_latch(const char *name, int word) {
    printf("\t%s:\n\t\tinstruction %s %d %d %d\n", name, names[op(word)], field_a(word), field_b(word), word & 0xFFFF);
}

static void print_state(void) {
    printf("\n@@@\nstate before cycle %d starts\n\tpc %d\n\tdata memory:\n", cycles, now.pc);
    for (int i = 0; i < size; i++) printf("\t\tdataMem[ %d ] %d\n", i, data[i]);
    printf("\tregisters:\n");
    for (int i = 0; i < 8; i++) printf("\t\treg[ %d ] %d\n", i, now.reg[i]);
    print_latch("IFID", now.if_id.word);
    printf("\t\tpcPlus1 %d\n", now.if_id.pc_plus_1);
    print_latch("IDEX", now.id_ex.word);
    printf("\t\tpcPlus1 %d\n\t\treadRegA %d\n\t\treadRegB %d\n\t\toffset %d\n", now.id_ex.pc_plus_1, now.id_ex.a, now.id_ex.b, now.id_ex.offset);
    print_latch("EXMEM", now.ex_mem.word);
    printf("\t\tbranchTarget %d\n\t\taluResult %d\n\t\treadRegB %d\n", now.ex_mem.target, now.ex_mem.result, now.ex_mem.b);
    print_latch("MEMWB", now.mem_wb.word);
    printf("\t\twriteData %d\n", now.mem_wb.result);
    print_latch("WBEND", now.wb_end.word);
    printf("\t\twriteData %d\n", now.wb_end.result);
}

int main(int argc, char **argv) {
    FILE *in = argc == 2 ? fopen(argv[1], "r") : NULL;
    if (!in) return fprintf(stderr, "usage: pipeline FILE\n"), 1;
    while (size < 65536 && fscanf(in, "%d", &code[size]) == 1) size++;
    memcpy(data, code, sizeof data);
    now.if_id.word = now.id_ex.word = now.ex_mem.word = now.mem_wb.word = now.wb_end.word = BUBBLE;
    for (print_state(); op(now.mem_wb.word) != HALT; print_state()) cycle();
    printf("machine halted\ntotal of %d cycles executed\n", cycles);
    return 0;
}
