package cotejo.rules.inputs;

import cotejo.rules.market.Band;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The band of each hour, from a date. */
public final class Bands {
    public static final Column<Band> BAND = Column.of("banda", ValueType.choice(Band.class));

    public static final Sheet SHEET =
            Sheet.keyed("Bandas", Common.FROM, Common.HOUR).with(BAND);

    private Bands() {}
}
