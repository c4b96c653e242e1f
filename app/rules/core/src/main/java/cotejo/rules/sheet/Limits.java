package cotejo.rules.sheet;

import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Worded;

/** The numbers that a column or a parameter accepts. */
public record Limits(double least, boolean leastIncluded, double most) implements Worded {
    public static final Limits ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Limits NOT_NEGATIVE = between(0, Double.POSITIVE_INFINITY);
    public static final Limits POSITIVE = new Limits(0, false, Double.POSITIVE_INFINITY);

    public static Limits between(double least, double most) {
        return new Limits(least, true, most);
    }

    public void check(double value) throws BadValue {
        if (value < least || (value == least && !leastIncluded) || value > most) {
            throw new BadValue(Message.of("bad.range").with("value", value).with("limits", this));
        }
    }

    @Override
    public Message message() {
        if (Double.isFinite(most)) {
            return Message.of("limits.between")
                    .with("least", Numerals.plain(least))
                    .with("most", Numerals.plain(most));
        }
        return Double.isFinite(least)
                ? Message.of(leastIncluded ? "limits.atLeast" : "limits.above").with("least", least)
                : Message.of("limits.any");
    }
}
