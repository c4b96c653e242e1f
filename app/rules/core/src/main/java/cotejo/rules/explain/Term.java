package cotejo.rules.explain;

import cotejo.rules.text.Language;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.rules.text.Worded;

/** What a figure is called in formulas, and its unit. */
public record Term(String key, Measure measure) implements Worded {
    private static final String FULL = "full.";

    /** A term for something that is not measured, such as a date or a decision. */
    public static Term of(String key) {
        return new Term(key, Measure.COUNT);
    }

    /** Its name in a sentence, where a short heading such as "Programmed" would not do. */
    Message inFull() {
        String full = FULL + key;
        return Texts.in(Language.ES).keys().contains(full) ? Message.of(full) : message();
    }

    @Override
    public Message message() {
        return Message.of(key);
    }
}
