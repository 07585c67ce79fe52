package workbench.tools.lc.mutate;

import workbench.runtime.lc3101.Lc3101Op;

/** The ways in which {@link FlawedLinker} can be wrong, with the assembler that it has. */
enum LinkerBug {
    SYMBOLS_MATCH_BY_PREFIX(
            "the assembler matches symbols by prefix, and loses a U line", "define N4, and use N45 from another file"),
    FILL_CHECKED_AS_OFFSET("the assembler holds .fill to 16 bits", "use .fill with a number beyond 32767"),
    GLOBAL_ADDED(
            "a global's address is added to the offset", "give lw or sw a global of its own file, not at address 0"),
    DATA_FORGETS_LATER_TEXT(
            "a local in the data moves by the earlier files alone, without the later files' text",
            "name a local of the data in any file but the last"),
    TEXT_MOVES_BY_DATA(
            "a local in the text moves by the earlier files' data", "in the second file, load from its own text"),
    LOCAL_FROM_PLACE(
            "a local's address is worked out from the relocation's place",
            "name a local that is not at the naming line's own place"),
    STACK_REPLACES_INSTRUCTION("Stack replaces the whole instruction", "use Stack in lw or sw"),
    FILL_STACK_IN_TEXT(".fill Stack is patched in the text", "use .fill Stack"),
    FILL_STACK_LOOKED_UP(".fill Stack is looked up as an ordinary global", "use .fill Stack"),
    DUPLICATE_ONLY_REPORTED(
            "a global that is defined twice is only reported", "define one global in two files, with no other error"),
    UNUSED_STACK_DEFINED(
            "a defined Stack is noticed only if another file uses it", "define Stack, and use it in no other file");

    @SuppressWarnings("ImmutableEnumChecker") // A mutant's parts are all immutable.
    final Mutant mutant;

    LinkerBug(String description, String hint) {
        mutant = new Mutant(this, description, hint, Lc3101Op.ADD);
    }
}
