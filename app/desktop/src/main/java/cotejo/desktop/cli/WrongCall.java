package cotejo.desktop.cli;

import cotejo.rules.text.Message;

/** A call that names something that does not exist, or leaves out something that it needs. */
final class WrongCall extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    WrongCall(Message reason) {
        super(reason.key());
        this.reason = reason;
    }

    Message reason() {
        return reason;
    }
}
