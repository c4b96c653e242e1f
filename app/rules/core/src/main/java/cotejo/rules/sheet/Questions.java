package cotejo.rules.sheet;

/** Is told of what is asked of a snapshot. */
interface Questions {
    /** What is asked, besides which rows. */
    enum About {
        ROWS,
        WHETHER_ANY,
        REPORTS,
        EVERYTHING
    }

    /** {@code sheet} is a name, and empty for a question about the whole case. */
    void add(About about, String sheet, Scope scope);
}
