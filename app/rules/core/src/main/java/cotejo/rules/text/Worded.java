package cotejo.rules.text;

/** A value that knows how to present itself to a reader. */
public interface Worded {
    Message message();
}
