package cotejo.rules.sheet;

import cotejo.rules.explain.Origin;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import org.jspecify.annotations.Nullable;

/** Something to tell the user about input, with the cell where there is one. */
public record Problem(@Nullable Origin origin, Message cause) implements Worded {
    /** The key of its cause, under whatever names the file or the sheet. */
    public String code() {
        return cause.values().get("cause") instanceof Message inner ? inner.key() : cause.key();
    }

    @Override
    public Message message() {
        return origin == null
                ? cause
                : Message.of("text.located").with("place", origin).with("cause", cause);
    }
}
