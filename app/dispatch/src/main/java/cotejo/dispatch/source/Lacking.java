package cotejo.dispatch.source;

import cotejo.rules.explain.Quantity;
import cotejo.rules.text.Message;

/** An input without which nothing can be dispatched. It becomes a refusal. */
final class Lacking extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Message reason;

    Lacking(Message reason) {
        this.reason = reason;
    }

    static double known(Quantity figure) {
        if (!figure.isKnown()) {
            Message gap = figure.whyUnknown();
            throw new Lacking(figure.gap()
                    .source()
                    .map(cell -> Message.of("text.located").with("place", cell).with("cause", gap))
                    .orElse(gap));
        }
        return figure.value();
    }

    Message reason() {
        return reason;
    }
}
