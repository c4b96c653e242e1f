package cotejo.rules.sheet;

/** Rows were asked of a case that can no longer give them: it is damaged there, its disk has failed, or it was closed. */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Refusal refusal;

    public Unreadable(Refusal refusal) {
        super(refusal);
        this.refusal = refusal;
    }

    public Refusal refusal() {
        return refusal;
    }
}
