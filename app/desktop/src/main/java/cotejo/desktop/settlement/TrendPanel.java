package cotejo.desktop.settlement;

import static java.util.stream.Collectors.groupingBy;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Fetched;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.ServiceTotal;
import cotejo.rules.settlement.Settlement;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What each service cost in each month of the seasonal year, whatever the period chosen. */
final class TrendPanel extends Panel<ServiceTotal> {
    private final Plot monthly = addPlot("settlement-trend");
    private final Plot toDate = addPlot("settlement-to-date");
    private final Fetched<List<ServiceTotal>> year;

    TrendPanel(Shell shell) {
        super(
                shell,
                "tab.trend",
                ServiceTotal.TABLE,
                "mes",
                "servicio",
                "recibido_usd",
                "acumulado_usd",
                "estado",
                "nota");
        year = new Fetched<>(shell, this::redraw);
    }

    @Override
    protected boolean holds(String table) {
        return false;
    }

    @Override
    protected boolean drawsWithNoRows() {
        return true;
    }

    @Override
    protected List<ServiceTotal> rowsOf(Results current) {
        Review review = current.review();
        return year.get(List.of(current), progress -> {
                    List<Settlement> months = new ArrayList<>();
                    for (YearMonth month : review.span().seasonalYear().months()) {
                        progress.report(Message.of("settlement.computing").with("month", month));
                        months.add(review.settlements().stream()
                                .filter(each -> each.month().equals(month))
                                .findFirst()
                                .orElseGet(() -> new Review(review.snapshot(), new Span.OneMonth(month))
                                        .settlements()
                                        .get(0)));
                    }
                    // An offer's last days often reach into a month of which nothing else is loaded.
                    return ServiceTotal.of(
                            months.stream().filter(Settlement::isWholeMarket).toList());
                })
                .orElse(List.of());
    }

    @Override
    protected List<ServiceTotal> draw(Results current, List<ServiceTotal> rows) {
        Span.SeasonalYear season = current.review().span().seasonalYear();
        if (!rows.isEmpty()) {
            tiles.add(
                    Message.of("tile.yearCost"),
                    Total.of(rows, ServiceTotal::received, ServiceTotal.RECEIVED, season)
                            .lacking(rows.stream().anyMatch(each -> each.completeness() != Completeness.COMPLETE))
                            .covering(daysOf(rows, season)));
            tiles.add(
                    Message.of("tile.monthsLoaded"),
                    shell.word(Message.of("tile.outOf")
                            .with(
                                    "count",
                                    rows.stream()
                                            .map(ServiceTotal::month)
                                            .distinct()
                                            .count())
                            .with("all", 12)),
                    "",
                    "",
                    selecting(rows.get(0)));
        }
        stack(monthly, "plot.trend", season, rows, ServiceTotal::received, "recibido_usd");
        stack(toDate, "plot.toDate", season, rows, ServiceTotal::toDate, "acumulado_usd");
        rows.stream()
                .map(ServiceTotal::service)
                .distinct()
                .sorted()
                .forEach(service -> monthly.key(Plot.colour(service), shell.word(service)));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "recibido_usd";
    }

    @Override
    protected void follow(ServiceTotal row) {
        monthly.highlight(row);
        toDate.highlight(row);
    }

    private void stack(
            Plot plot,
            String title,
            Span season,
            List<ServiceTotal> rows,
            Function<ServiceTotal, Quantity> amount,
            String column) {
        List<YearMonth> months = season.months();
        plot.reset(shell.text(title), shell.word(season), shell.word(Measure.USD));
        Stacks stacks = new Stacks(
                plot,
                months.stream()
                        .map(month -> month.getMonth()
                                .getDisplayName(
                                        TextStyle.SHORT_STANDALONE,
                                        shell.texts().language().locale()))
                        .toList());
        rows.forEach(row -> stacks.add(
                        months.indexOf(row.month()), amount.apply(row).value(), Plot.colour(row.service()))
                .ifPresent(bar -> bar.tip(describing(row, "mes", "servicio", column))
                        .linked(row, () -> grid.select(row::equals, column))));
    }

    /** In each month, those of the service that has fewest. */
    private static Coverage daysOf(List<ServiceTotal> rows, Span season) {
        return new Coverage(
                rows.stream().collect(groupingBy(ServiceTotal::month)).values().stream()
                        .flatMap(month -> Stream.ofNullable(Footing.of(month.stream()
                                        .map(ServiceTotal::received)
                                        .toList())
                                .coverage()))
                        .mapToInt(Coverage::days)
                        .sum(),
                season.days().size());
    }
}
