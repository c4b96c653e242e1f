package cotejo.desktop.longterm;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.explain.Measure;
import cotejo.rules.longterm.WaterValue;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Numerals;
import java.time.YearMonth;
import java.util.List;
import javafx.geometry.Point2D;

/** What water is worth at each level of the reservoirs, in one month. */
final class WaterValuePanel extends SimulatedPanel<WaterValue> {
    private final Plot plot = plot("long-water");
    private final Stepper<YearMonth> month = stepper("control.month");

    WaterValuePanel(Shell shell) {
        super(shell, "tab.waterValue", WaterValue.TABLE, "valor_agua", "unidad", "volumen_pct", "valor_agua");
    }

    @Override
    List<WaterValue> show(Results current, List<WaterValue> rows) {
        month.offer(
                rows.stream().map(WaterValue::month).distinct().toList(),
                month.value() == null ? YearMonth.from(current.review().span().first()) : null);
        List<WaterValue> own =
                rows.stream().filter(row -> row.month().equals(month.value())).toList();
        plot.reset(shell.word(WaterValue.TABLE), heading("volumen_pct"), shell.word(Measure.USD_PER_MWH));
        Plot.fix(plot.x(), -5, 105, 5, percent -> percent % 10 == 0 ? Numerals.precise(percent) : "");
        List<UnitCode> units =
                own.stream().map(row -> row.reservoir().code()).distinct().toList();
        for (UnitCode unit : units) {
            String colour = Plot.colour(units.indexOf(unit));
            List<WaterValue> curve = own.stream()
                    .filter(row ->
                            row.reservoir().code().equals(unit) && row.value().isKnown())
                    .toList();
            plot.line(
                    curve.stream()
                            .map(row -> new Point2D(row.percent(), row.value().value()))
                            .toList(),
                    "curve");
            curve.forEach(row -> plot.dot(row.percent(), row.value().value(), colour)
                    .tip(describing(row, "unidad", "volumen_pct", "valor_agua"))
                    .linked(row, selecting(row)));
            plot.key(colour, unit.text());
        }
        return own;
    }
}
