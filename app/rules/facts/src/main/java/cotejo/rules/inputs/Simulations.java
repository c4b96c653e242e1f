package cotejo.rules.inputs;

import cotejo.rules.explain.Footing;
import cotejo.rules.sheet.Sheet;

/** The long-term simulation of each seasonal year. Only Cotejo writes it. */
public final class Simulations {

    public static final Sheet SHEET = Sheet.keyed("Simulaciones", Common.YEAR)
            .with(SignOffs.HASH, Decisions.TIME)
            .holding(Footing.ASSUMED);

    private Simulations() {}
}
