/* An LC3101 assembler, as a student who earns full marks might write it. Usage: assemble IN OUT */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_WORDS 65536

struct line {
    char label[32], opcode[32], field[3][32];
};

static const char *const opcodes[] = {"add", "nand", "lw", "sw", "beq", "cmov", "halt", "noop"};
static struct line lines[MOST_WORDS];
static int count;

static void fail(const char *problem, const char *text) {
    fprintf(stderr, "error: %s: %s\n", problem, text);
    exit(1);
}

static int find(const char *label) {
    for (int address = 0; address < count; address++)
        if (strcmp(lines[address].label, label) == 0) return address;
    return -1;
}

/* A number, or a label's address counted from the origin. */
static long value(const char *field, int origin) {
    char *end;
    long number = strtol(field, &end, 10);
    if (end != field && *end == '\0') return number;
    if (*field == '\0' || find(field) < 0) fail("undefined label", field);
    return find(field) - origin;
}

static int reg(const char *field) {
    if (strlen(field) != 1 || *field < '0' || *field > '7') fail("not a register", field);
    return *field - '0';
}

static int encode(const struct line *line, int address) {
    if (strcmp(line->opcode, ".fill") == 0) return (int) value(line->field[0], 0);
    int op = 0;
    while (strcmp(line->opcode, opcodes[op]) != 0)
        if (++op == 8) fail("unknown opcode", line->opcode);
    if (op >= 6) return op << 22;
    long last = op < 2 || op == 5 ? reg(line->field[2]) : value(line->field[2], op == 4 ? address + 1 : 0);
    if (last < -32768 || last > 32767) fail("offset does not fit in 16 bits", line->field[2]);
    return op << 22 | reg(line->field[0]) << 19 | reg(line->field[1]) << 16 | (int) (last & 0xFFFF);
}

int main(int argc, char **argv) {
    if (argc != 3) fail("usage", "assemble IN OUT");
    FILE *in = fopen(argv[1], "r"), *out = fopen(argv[2], "w");
    if (!in || !out) fail("cannot open", in ? argv[2] : argv[1]);
    for (char text[1000]; count < MOST_WORDS && fgets(text, sizeof text, in); count++) {
        struct line *line = &lines[count];
        int used = 0;
        if (sscanf(text, "%31[^ \t\n]%n", line->label, &used) == 1 && find(line->label) >= 0)
            fail("duplicate label", line->label);
        sscanf(text + used, "%31s %31s %31s %31s", line->opcode, line->field[0], line->field[1], line->field[2]);
    }
    for (int address = 0; address < count; address++) fprintf(out, "%d\n", encode(&lines[address], address));
    return fclose(out) == 0 ? 0 : 1;
}
