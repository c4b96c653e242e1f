package cotejo.desktop.trend;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Fetched;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Recalled;
import cotejo.rules.explain.Step;
import cotejo.rules.review.Trend;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Worded;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** A panel over one table of the trend, which is computed when it is first looked at. */
abstract class MonthsPanel<R> extends Panel<R> {
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MM/uu", Locale.ROOT);

    private final Fetched<Trend> trend = new Fetched<>(shell, this::redraw);
    private final Function<Trend, List<R>> part;
    private boolean ready;

    MonthsPanel(Shell shell, String key, ResultTable<R> table, Function<Trend, List<R>> part) {
        super(shell, key, table);
        this.part = part;
    }

    /** As {@link #draw}, with some rows. */
    abstract List<R> drawMonths(List<R> rows);

    /** While it is computed, it must not say that data is missing. */
    @Override
    protected final boolean drawsWithNoRows() {
        return !ready;
    }

    @Override
    protected final List<R> rowsOf(Results current) {
        Optional<Trend> computed = trend.get(List.of(current), progress -> Trend.of(current.review(), progress));
        ready = computed.isPresent();
        return computed.map(part).orElse(List.of());
    }

    @Override
    protected final List<R> draw(Results current, List<R> rows) {
        return rows.isEmpty() ? rows : drawMonths(rows);
    }

    /** An earlier month has to be worked out again. */
    @Override
    protected final void explain(Step step) {
        shell.session().worker().run(progress -> Recalled.prepare(step), shell::keepExplained);
    }

    /** A place for each month, and the way to stack on it. */
    final Stacks byMonth(Plot plot, Worded title, Measure measure, List<YearMonth> months) {
        plot.reset(
                shell.word(title),
                heading("mes"),
                measure.hasSymbol() ? shell.word(measure) : shell.text("axis.index"));
        return new Stacks(plot, months.stream().map(MONTH::format).toList());
    }
}
