/* An assembler that writes object files, as a student who earns full marks might write it. Usage: assembler IN OUT
   Its tables are in another order than ours, which the course allows. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_LINES 1000

struct line {
    char label[32], opcode[32], field[3][32];
};

static const char *const opcodes[] = {"add", "nor", "lw", "sw", "beq", "jalr", "halt", "noop"};
static struct line lines[MOST_LINES];
static char symbols[2 * MOST_LINES][64], relocations[MOST_LINES][96];
static int count, text_size, symbol_count, relocation_count;

static void fail(const char *problem, const char *text) {
    fprintf(stderr, "error: %s: %s\n", problem, text);
    exit(1);
}

static int find(const char *label) {
    for (int address = 0; address < count; address++)
        if (strcmp(lines[address].label, label) == 0) return address;
    return -1;
}

static void add_symbol(const char *label, char section, int place) {
    for (int i = 0; i < symbol_count; i++) {
        size_t length = strcspn(symbols[i], " ");
        if (length == strlen(label) && strncmp(symbols[i], label, length) == 0) return;
    }
    sprintf(symbols[symbol_count++], "%s %c %d", label, section, place);
}

/* The value of a line's last field. A label there is relocated, unless it is a branch's. */
static long value(int address, const char *field) {
    const char *opcode = lines[address].opcode;
    if (!isalpha(*field)) return strtol(field, NULL, 10);
    int target = find(field), is_branch = strcmp(opcode, "beq") == 0;
    if (target < 0 && (is_branch || !isupper(*field))) fail("undefined label", field);
    if (is_branch) return target - address - 1;
    if (target < 0) add_symbol(field, 'U', 0);
    sprintf(relocations[relocation_count++], "%d %s %s", address < text_size ? address : address - text_size, opcode, field);
    return target < 0 ? 0 : target;
}

static long offset(long number) {
    if (number < -32768 || number > 32767) fail("an offset does not fit", "16 bits");
    return number;
}

static int encode(int address) {
    const struct line *line = &lines[address];
    if (address >= text_size) return (int) value(address, line->field[0]);
    int op = 0;
    while (strcmp(line->opcode, opcodes[op]) != 0)
        if (++op == 8) fail("unknown opcode", line->opcode);
    if (op >= 6) return op << 22;
    long last = op == 5 ? 0 : offset(value(address, line->field[2]));
    return op << 22 | atoi(line->field[0]) << 19 | atoi(line->field[1]) << 16 | (int) (last & 0xFFFF);
}

int main(int argc, char **argv) {
    if (argc != 3) fail("usage", "assembler IN OUT");
    FILE *in = fopen(argv[1], "r"), *out = fopen(argv[2], "w");
    if (!in || !out) fail("cannot open", in ? argv[2] : argv[1]);
    for (char text[1000]; count < MOST_LINES && fgets(text, sizeof text, in); count++) {
        struct line *line = &lines[count];
        int used = 0;
        if (sscanf(text, "%31[^ \t\n]%n", line->label, &used) == 1 && find(line->label) >= 0)
            fail("duplicate label", line->label);
        sscanf(text + used, "%31s %31s %31s %31s", line->opcode, line->field[0], line->field[1], line->field[2]);
        text_size += strcmp(line->opcode, ".fill") != 0;
    }
    for (int at = 0; at < count; at++)
        if (isupper(*lines[at].label)) add_symbol(lines[at].label, at < text_size ? 'T' : 'D', at < text_size ? at : at - text_size);
    static int words[MOST_LINES];
    for (int address = 0; address < count; address++) words[address] = encode(address);

    fprintf(out, "%d %d %d %d\n", text_size, count - text_size, symbol_count, relocation_count);
    for (int address = 0; address < count; address++) fprintf(out, "%d\n", words[address]);
    while (symbol_count > 0) fprintf(out, "%s\n", symbols[--symbol_count]);
    while (relocation_count > 0) fprintf(out, "%s\n", relocations[--relocation_count]);
    return fclose(out) == 0 ? 0 : 1;
}
