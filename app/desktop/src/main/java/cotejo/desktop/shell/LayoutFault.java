package cotejo.desktop.shell;

/** Something that a user could not read or reach. {@code where} names the node, and quotes its text. */
record LayoutFault(Kind kind, String where) {
    enum Kind {
        /** A text is shortened with an ellipsis, or is larger than its control. */
        CUT_TEXT,
        /** A cell is taller than its row. */
        OVERFLOWING_ROW,
        OVERLAP,
        /** Beyond the edge of the window or of a pane, with no scroll bar that reaches it. */
        OUT_OF_SIGHT,

        /** The kinds from here on cost only scrolling or a tooltip, which a very small window may ask for. */
        FEW_ROWS,
        /** An axis leaves out one of its names. */
        DROPPED_LABEL,
        /** A table of few columns scrolls sideways. */
        SIDEWAYS,
        /** Some tabs are only in the list at the end of their row. */
        HIDDEN_TABS;

        boolean isBearableWhenSmall() {
            return compareTo(FEW_ROWS) >= 0;
        }
    }

    @Override
    public String toString() {
        return kind + " " + where;
    }
}
