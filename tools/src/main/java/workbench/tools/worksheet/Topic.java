package workbench.tools.worksheet;

/** What each sheet must ask about. */
enum Topic {
    LOOP("a loop"),
    INDIRECT("indirect addressing"),
    REWRITING("self-rewriting"),
    OUT_OF_RANGE("an out-of-range halt");

    final String text;

    Topic(String text) {
        this.text = text;
    }
}
