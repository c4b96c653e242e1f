package cotejo.desktop.operation;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.DayPanel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.market.MarketHour;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/** A day of an hourly table: one of its powers as bars, against another as a line. */
final class HourlyPanel<R> extends DayPanel<R> {
    private final ResultTable<R> table;
    private final Function<R, MarketHour> hourOf;
    private final String bars;
    private final String line;
    private final Plot plot;

    HourlyPanel(
            Shell shell, String key, ResultTable<R> table, Function<R, MarketHour> hourOf, String bars, String line) {
        super(
                shell,
                key,
                table,
                row -> hourOf.apply(row).day(),
                table.fields().stream().skip(1).map(Field::name).toArray(String[]::new));
        this.table = table;
        this.hourOf = hourOf;
        this.bars = bars;
        this.line = line;
        this.plot = addPlot(Controls.idOf(key) + "-plot");
    }

    @Override
    protected List<R> drawDay(Results current, LocalDate chosen, List<R> rows) {
        plot.reset(shell.word(table), heading("hora"), shell.word(Measure.MW));
        Stacks hours = new Stacks(plot, Stacks.upTo(24));
        rows.forEach(row -> hours.add(
                        hourOf.apply(row).hour() - 1, figure(row, bars).value(), Plot.colour(9))
                .ifPresent(bar -> bar.tip(describing(row, "hora", bars, line)).linked(row, selecting(row))));
        plot.key(Plot.colour(9), heading(bars));
        plot.steps(rows.stream().map(row -> figure(row, line)).toList(), "rule-main", heading(line));
        return rows;
    }

    private Quantity figure(R row, String column) {
        return (Quantity) table.field(column).orElseThrow().explain(row).orElseThrow();
    }

    @Override
    protected String mainColumn() {
        return bars;
    }

    @Override
    protected void follow(R row) {
        plot.highlight(row);
    }
}
