package cotejo.rules.offering;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.UnitCode;

/**
 * Some MW of margin, as (up + down) ÷ 2, that one offer holds or could hold in an hour.
 *
 * @param burden what each MW costs the system besides its price
 * @param forgone the energy margin that its owner gives up for each MW
 */
record Block(Kind kind, Offerer offerer, Quantity margin, Quantity burden, Quantity forgone) {
    enum Kind {
        HELD("curve.held"),
        /** Unused range of a unit that the plant's power already allows to run. */
        SPARE("curve.spare"),
        START("curve.start");

        private final String key;

        Kind(String key) {
            this.key = key;
        }

        Term term() {
            return new Term(key, Measure.MW);
        }
    }

    boolean isHeld() {
        return kind == Kind.HELD;
    }

    boolean isOf(UnitCode plant) {
        return offerer.plant().equals(plant);
    }

    Quantity price() {
        return offerer.offer().price();
    }
}
