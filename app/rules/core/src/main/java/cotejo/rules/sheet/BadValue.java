package cotejo.rules.sheet;

import cotejo.rules.text.Message;

/** A value that a column cannot hold, with the cause to show the user. */
public final class BadValue extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    public BadValue(Message reason) {
        super(reason.key(), null, false, false);
        this.reason = reason;
    }

    public Message reason() {
        return reason;
    }
}
