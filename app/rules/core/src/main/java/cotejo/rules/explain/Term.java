package cotejo.rules.explain;

import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;

/** What a figure is called in formulas, and its unit. */
public record Term(String key, Measure measure) implements Worded {
    /** A term for something that is not measured, such as a date or a decision. */
    public static Term of(String key) {
        return new Term(key, Measure.COUNT);
    }

    @Override
    public Message message() {
        return Message.of(key);
    }
}
