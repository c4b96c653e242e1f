package cotejo.rules.inputs;

import cotejo.rules.explain.Footing;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;

/** The long-term simulation of each seasonal year. Only Cotejo writes it. */
public final class Simulations {

    /** Release 0.1.0 wrote none. */
    public static final Column<Integer> METHOD =
            Column.integer("version_metodo", 1, 1000).optional();

    public static final Sheet SHEET = Sheet.keyed("Simulaciones", Common.YEAR)
            .with(SignOffs.HASH, Decisions.TIME, METHOD)
            .holding(Footing.ASSUMED);

    private Simulations() {}
}
