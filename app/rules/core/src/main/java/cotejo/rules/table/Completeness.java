package cotejo.rules.table;

import cotejo.rules.explain.Figure;
import cotejo.rules.text.Choice;

/** Whether a total holds all of its parts. */
public enum Completeness implements Choice {
    COMPLETE("completo"),
    PARTIAL("incompleto"),
    NOT_COMPUTABLE("no_calculable");

    private final String code;

    Completeness(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }

    public static Completeness of(Figure total) {
        return of(total, false);
    }

    /** {@code lacksAPart} is for a gap that the figure's own operands cannot show. */
    public static Completeness of(Figure total, boolean lacksAPart) {
        return !total.isKnown()
                ? NOT_COMPUTABLE
                : lacksAPart || !total.footing().isWhole() ? PARTIAL : COMPLETE;
    }
}
