package cotejo.desktop.rro;

import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Tiles;
import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Term;
import cotejo.rules.market.Span;
import cotejo.rules.rro.Rro;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.rro.RroUnitTotal;
import cotejo.rules.table.Completeness;
import java.util.List;

/** The tiles of a run of RRO assignments. */
final class PayTiles {
    private static final Term PAYMENT = new Term("column.pago_usd", Measure.USD);
    private static final Term UP = new Term("tile.meanUp", Measure.MW);
    private static final Term DOWN = new Term("tile.meanDown", Measure.MW);

    private PayTiles() {}

    static void fill(Tiles tiles, Shell shell, List<RroPayment> payments, Span when) {
        Coverage days = Rro.coverage(payments, when);
        RroUnitTotal.Pay pay = RroUnitTotal.Pay.of(payments, when).covering(days);
        tiles.add(PAYMENT, pay.total(), pay.completeness() == Completeness.PARTIAL, () -> shell.explain(pay.total()));
        int hours = Rro.byHour(payments).size();
        tiles.add(
                Figure.sum(payments, RroPayment::up).over(hours).named(UP, when).covering(days));
        tiles.add(Figure.sum(payments, RroPayment::down)
                .over(hours)
                .named(DOWN, when)
                .covering(days));
    }
}
