package cotejo.rules.explain;

import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Worded;
import java.util.Locale;

/** The unit of a figure, and the decimals with which tables show it. */
public enum Measure implements Worded {
    COUNT(0),
    RATIO(4),
    PERCENT(1),
    MW(3),
    KW(0),
    MWH(3),
    KWH(1),
    KVARH(1),
    MW_HOURS(2),
    USD(2),
    USD_PER_MWH(2),
    USD_PER_MW_HOUR(2),
    USD_PER_KW_MONTH(2),
    CUBIC_METRES_PER_SECOND(2),
    HOURS(2),
    MINUTES(1),
    DAYS(0),
    MVAR(3),
    SECONDS(0),
    YEARS(0),
    MW_PER_MINUTE(2),
    MIXED(3),
    CUBIC_HECTOMETRES(3);

    private static final double LARGEST_FACTOR = 100;

    private final int decimals;

    Measure(int decimals) {
        this.decimals = decimals;
    }

    public int decimals() {
        return decimals;
    }

    /** A figure in an explanation: money to the cent, and any other as it was typed or else to this unit's decimals. */
    public String brief(double value) {
        if (this == USD) {
            return Numerals.money(value);
        }
        boolean factor = !hasSymbol() && Math.abs(value) < LARGEST_FACTOR;
        return Numerals.brief(value, factor ? RATIO.decimals : Math.max(2, decimals));
    }

    public boolean hasSymbol() {
        return this != COUNT && this != RATIO && this != MIXED;
    }

    /** An amount or a price. */
    public boolean isMoney() {
        return this == USD || this == USD_PER_MWH || this == USD_PER_MW_HOUR || this == USD_PER_KW_MONTH;
    }

    /** A heading followed by this unit in brackets. */
    public Message after(Worded label) {
        return hasSymbol() ? Message.of("text.withUnit").with("label", label).with("unit", this) : label.message();
    }

    @Override
    public Message message() {
        return Message.of("measure." + name().toLowerCase(Locale.ROOT));
    }
}
