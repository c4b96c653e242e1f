package cotejo.desktop.trend;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Mark;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.explain.Coverage;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.text.Message;
import cotejo.rules.trend.DailyChange;
import cotejo.rules.trend.DailyChanges;
import cotejo.rules.trend.Datum;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What each day's programme changed, and the selected datum through the period. */
final class ChangesPanel extends Panel<DailyChange> {
    private final Plot counts = addPlot("changes-by-day");
    private final Plot series = addPlot("changes-series");
    private final Stepper<Datum> datum = new Stepper<>(shell.texts(), "column.dato", this::redraw);
    private @Nullable Review review;

    ChangesPanel(Shell shell) {
        super(
                shell,
                "tab.changes",
                DailyChange.TABLE,
                "fecha",
                "unidad",
                "antes",
                "despues",
                "variacion",
                "variacion_pct",
                "medida",
                "nombre");
        addSelectors(datum);
    }

    /** The largest moves first. One that appears or goes has no size, and comes after them. */
    @Override
    protected List<DailyChange> draw(Results current, List<DailyChange> all) {
        review = current.review();
        Span span = review.span();
        Coverage days = Coverage.of(
                span.days(), day -> DailyChanges.isComparable(current.review().snapshot(), day));
        List<Datum> data =
                all.stream().map(DailyChange::datum).distinct().sorted().toList();
        datum.offer(data);
        data.forEach(each -> tiles.add(
                each,
                shell.word(all.stream().filter(row -> row.datum() == each).count()),
                shell.text("tile.changes"),
                "",
                footingOf(all).over(days),
                () -> datum.choose(each)));
        List<DailyChange> rows = all.stream()
                .filter(row -> row.datum() == datum.value())
                .sorted(Comparator.comparingDouble(
                        row -> -Math.abs(row.change().result().orElse(0.0))))
                .toList();
        counts.reset(shell.text("plot.changes"), heading("fecha"), shell.text("axis.changes"));
        Plot.wholeNumbers(counts.y());
        Stacks stacks = new Stacks(counts, labels(span));
        rows.stream().collect(groupingBy(DailyChange::day)).forEach((day, ofDay) -> {
            long rises = ofDay.stream()
                    .filter(row -> row.change().exceeds(0) || !row.before().isKnown())
                    .count();
            Consumer<Mark> link = bar -> bar.tip(() -> shell.word(Message.of("plot.changesTip")
                            .with("day", day)
                            .with("up", rises)
                            .with("down", ofDay.size() - rises)))
                    .linked(day, selecting(ofDay.get(0)));
            stacks.add(span.days().indexOf(day), (double) rises, Plot.colour(1)).ifPresent(link);
            stacks.add(span.days().indexOf(day), (double) (ofDay.size() - rises), Plot.colour(0))
                    .ifPresent(link);
        });
        counts.key(Plot.colour(1), shell.text("plot.rises"));
        counts.key(Plot.colour(0), shell.text("plot.falls"));
        follow(rows.get(0));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "variacion";
    }

    @Override
    protected void follow(DailyChange row) {
        Review shown = requireNonNull(review);
        counts.highlight(row.day());
        series.reset(
                shell.word(Message.joining(List.of(row.unit().code(), row.datum()))),
                heading("fecha"),
                shell.word(row.datum().measure()));
        series.categories(series.x(), labels(shown.span()));
        series.steps(
                DailyChanges.series(shown.snapshot(), shown.span(), row.unit().code(), row.datum()),
                "rule-main",
                shell.word(row.datum()));
        row.after()
                .result()
                .ifPresent(value -> series.dot(shown.span().days().indexOf(row.day()), value, Plot.colour(3)));
        series.done();
    }

    /** Every fifth day of a month, or the months of a year. */
    private static List<String> labels(Span span) {
        return span.days().stream()
                .map(day -> span instanceof Span.SeasonalYear
                        ? (day.getDayOfMonth() == 1 ? Integer.toString(day.getMonthValue()) : "")
                        : span instanceof Span.OneDay || day.getDayOfMonth() % 5 == 0
                                ? Integer.toString(day.getDayOfMonth())
                                : "")
                .toList();
    }
}
