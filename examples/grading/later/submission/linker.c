/* A linker, as a student who earns full marks might write it. Usage: linker OBJECT... OUT */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_FILES 6
#define MOST_LINES 500

struct entry {
    char label[32], kind[8];
    int place;
};

static struct file {
    int text_size, data_size, symbol_count, relocation_count, text_start, data_start;
    int words[2 * MOST_LINES];
    struct entry symbols[MOST_LINES], relocations[MOST_LINES];
} files[MOST_FILES];

static int file_count, size, words[2 * MOST_LINES * MOST_FILES];

static void fail(const char *problem, const char *text) {
    fprintf(stderr, "error: %s: %s\n", problem, text);
    exit(1);
}

static void read_object(struct file *f, const char *name) {
    FILE *in = fopen(name, "r");
    if (!in || fscanf(in, "%d %d %d %d", &f->text_size, &f->data_size, &f->symbol_count, &f->relocation_count) != 4)
        fail("cannot read", name);
    int fields = 0;
    for (int i = 0; i < f->text_size + f->data_size; i++) fields += fscanf(in, "%d", &f->words[i]);
    for (struct entry *e = f->symbols; e < f->symbols + f->symbol_count; e++)
        fields += fscanf(in, "%31s %7s %d", e->label, e->kind, &e->place);
    for (struct entry *e = f->relocations; e < f->relocations + f->relocation_count; e++)
        fields += fscanf(in, "%d %7s %31s", &e->place, e->kind, e->label);
    if (fields != f->text_size + f->data_size + 3 * (f->symbol_count + f->relocation_count)) fail("cut short", name);
    fclose(in);
}

/* How many symbols of some kinds have a label. The address of the last is stored. */
static int lookup(const char *label, const char *kinds, int *address) {
    int found = 0;
    for (struct file *f = files; f < files + file_count; f++)
        for (struct entry *e = f->symbols; e < f->symbols + f->symbol_count; e++)
            if (strchr(kinds, *e->kind) && strcmp(e->label, label) == 0) {
                *address = e->place + (*e->kind == 'T' ? f->text_start : f->data_start);
                found++;
            }
    return found;
}

static void relocate(const struct file *f, const struct entry *e) {
    int is_fill = *e->kind == '.', is_stack = strcmp(e->label, "Stack") == 0;
    int *word = &words[e->place + (is_fill ? f->data_start : f->text_start)];
    int old = is_fill ? *word : *word & 0xFFFF, address;
    if (is_stack) address = size;
    else if (isupper(*e->label)) {
        if (!lookup(e->label, "TD", &address)) fail("undefined global", e->label);
    } else if (old < f->text_size) address = f->text_start + old;
    else address = f->data_start + old - f->text_size;
    *word = is_fill ? address : (*word & ~0xFFFF) | address;
}

int main(int argc, char **argv) {
    file_count = argc - 2;
    if (file_count < 1 || file_count > MOST_FILES) fail("usage", "linker OBJECT... OUT");
    for (struct file *f = files; f < files + file_count; f++) {
        read_object(f, argv[1 + (f - files)]);
        f->text_start = size;
        for (int i = 0; i < f->text_size; i++) words[size++] = f->words[i];
    }
    for (struct file *f = files; f < files + file_count; f++) {
        f->data_start = size;
        for (int i = 0; i < f->data_size; i++) words[size++] = f->words[f->text_size + i];
    }
    int unused;
    if (lookup("Stack", "TD", &unused)) fail("reserved", "Stack");
    for (struct file *f = files; f < files + file_count; f++) {
        for (struct entry *e = f->symbols; e < f->symbols + f->symbol_count; e++)
            if (lookup(e->label, "TD", &unused) > 1) fail("duplicate global", e->label);
        for (int i = 0; i < f->relocation_count; i++) relocate(f, &f->relocations[i]);
    }
    FILE *out = fopen(argv[argc - 1], "w");
    if (!out) fail("cannot write", argv[argc - 1]);
    for (int address = 0; address < size; address++) fprintf(out, "%d\n", words[address]);
    return fclose(out) == 0 ? 0 : 1;
}
