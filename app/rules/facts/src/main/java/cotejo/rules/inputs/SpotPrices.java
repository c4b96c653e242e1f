package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Sheet;

/** The hourly opportunity price of energy (POE); a programme's rows are its forecast. */
public final class SpotPrices {
    public static final Column<Profile> PRICE = Column.profile("poe", Measure.USD_PER_MWH, Limits.ANY);

    public static final Sheet SHEET = Sheet.keyed("POE", Common.DAY).with(PRICE);

    private SpotPrices() {}
}
