package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Sheet;

/** The hydro and other renewable energy on offer in each hour, whether it ran or not. */
public final class RenewableSupply {
    public static final Column<Profile> ENERGY =
            Column.profile("mwh", Measure.MWH, Limits.NOT_NEGATIVE).labelled("term.renewableSupply");
    public static final Sheet SHEET = Sheet.keyed("OfertaRenovable", Common.DAY).with(ENERGY);

    private RenewableSupply() {}
}
