package workbench.tools.lc.mutate;

import workbench.runtime.lc3101.Lc3101Op;

/** The ways in which {@link FlawedCache} can be wrong. */
enum CacheBug {
    READ_HIT_NOT_REFRESHED(
            "a read hit does not refresh its block", "with two ways, use block A, then B, read A, and then use C"),
    NO_HIT_REFRESHED("no hit refreshes its block", "with two ways, use the blocks A, B, A and C"),
    WRITE_HIT_LOST(
            "a write hit is treated as a read, and the store is lost", "store into a block that is in the cache"),
    WRITEBACK_TO_INCOMING("a dirty block is written to the incoming block's address", "cause a writeback"),
    WRITEBACK_OF_FIRST_WORD(
            "a writeback fills the block with its first word", "cause a writeback of a block whose words differ"),
    LEAVING_LINE_SHOWS_INCOMING("the leaving block's line has the incoming block's addresses", "cause a writeback"),
    NO_LINE_FOR_CLEAN("no line is printed for a clean block that leaves", "push a clean block out"),
    WRITES_BACK_AT_HALT("dirty blocks are written back at halt", "halt with a store still in the cache"),
    WRITES_THROUGH("a write also goes straight to memory", "store a word"),
    DECODES_FROM_MEMORY(
            "an instruction is taken from main memory, though its fetch is logged",
            "change an instruction, and run it while its block is still dirty"),
    LW_SHOWS_LATER_ADDRESS(
            "a lw's line shows an address that is worked out after the load", "load into the lw's own base register"),
    BLOCKS_START_AT_FOURS("a block's first address is rounded to a multiple of 4", "use a block size other than 4"),
    MINUS_ONE_MISSES("a hit on the value -1 is taken for a miss", "load -1 from a block that is in the cache"),
    EVERY_WRITE_COUNTS_DIRTY(
            "every write counts as another dirty block in the statistics", "store twice into one block"),
    STATE_ENDS_AT_LAST_STORE(
            "the final state goes up to the highest address that was stored to",
            "store beyond the file, and not into the last word of a block that is written back");

    @SuppressWarnings("ImmutableEnumChecker") // A mutant's parts are all immutable.
    final Mutant mutant;

    CacheBug(String description, String hint) {
        mutant = new Mutant(this, description, hint, Lc3101Op.ADD);
    }
}
