package cotejo.desktop.dispatch;

import static java.util.stream.Collectors.groupingBy;

import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.dispatch.check.Constraint;
import cotejo.dispatch.result.Dispatch;
import cotejo.dispatch.result.DispatchMargin;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What each unit is paid for RRO in the programme, and would be at least cost. */
final class RroComparisonPanel extends DispatchPanel<DispatchMargin> {
    private static final Term OURS = new Term("tile.leastCostRro", Measure.USD);
    private static final Term FILED = new Term("tile.programmedRro", Measure.USD);

    private final Plot plot = addPlot("rro-leastCost");

    RroComparisonPanel(Shell shell) {
        super(shell, "tab.leastCost", DispatchMargin.TABLE, "pago_usd");
    }

    @Override
    List<Plot> plots() {
        return List.of(plot);
    }

    @Override
    protected boolean holds(String table) {
        return false;
    }

    @Override
    void show(Dispatch dispatch, List<DispatchMargin> rows) {
        boolean compared = dispatch.setup().filed() != null;
        tiles.add(Total.of(rows, DispatchMargin::pay, OURS));
        if (compared) {
            tiles.add(Total.of(rows, DispatchMargin::filedPay, FILED)
                    .lacking(dispatch.breaches(true).stream()
                            .anyMatch(breach -> breach.constraint() == Constraint.NO_OFFER)));
            tiles.add(Message.of("tile.excessWithEnergy"), dispatch.summary().excess());
        }
        Map<UnitCode, List<DispatchMargin>> byUnit =
                rows.stream().collect(groupingBy(DispatchMargin::unit, TreeMap::new, Collectors.toList()));
        List<UnitCode> units = List.copyOf(byUnit.keySet());
        plot.reset(shell.text("plot.leastCostRro"), heading("unidad"), shell.word(Measure.USD));
        plot.categories(plot.x(), units.stream().map(UnitCode::text).toList());
        byUnit.forEach((unit, own) -> {
            bar(units.indexOf(unit), own, DispatchMargin::pay, OURS, Plot.colour(9));
            bar(units.indexOf(unit) - 0.4, own, DispatchMargin::filedPay, FILED, Plot.colour(1));
        });
        if (compared) {
            plot.key(Plot.colour(1), shell.word(FILED));
        }
        plot.key(Plot.colour(9), shell.word(OURS));
    }

    @Override
    protected void follow(DispatchMargin row) {
        plot.highlight(row.unit());
    }

    private void bar(
            double left, List<DispatchMargin> own, Function<DispatchMargin, Quantity> pay, Term term, String style) {
        UnitCode unit = own.get(0).unit();
        Quantity total = Figure.sum(own, pay).named(term, unit);
        if (total.exceeds(0)) {
            plot.box(left, left + 0.4, 0, total.value(), style)
                    .tip(() -> shell.word(Message.joining(List.of(unit, term, Numerals.fixed(total.value(), 2)))))
                    .linked(unit, () -> shell.explain(total));
        }
    }
}
