package cotejo.desktop.review;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.DayPanel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.Span;
import cotejo.rules.text.Message;
import cotejo.rules.verification.CostMatch;
import cotejo.rules.verification.RealPrice;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A day's real POE against its forecast, and whose cost each real price is. */
final class RealPricesPanel extends DayPanel<RealPrice> {
    private static final Term MEAN_REAL = new Term("tile.meanReal", Measure.USD_PER_MWH);
    private static final Term MEAN_GAP = new Term("tile.meanGap", Measure.USD_PER_MWH);

    private final Plot plot = addPlot("review-real-prices");

    RealPricesPanel(Shell shell) {
        super(
                shell,
                "tab.realPrice",
                RealPrice.TABLE,
                each -> each.hour().day(),
                "hora",
                "poe_real",
                "poe_previsto",
                "real_menos_previsto",
                "unidad",
                "igual_a",
                "costo_mas_cercano");
    }

    @Override
    protected List<RealPrice> drawDay(Results current, LocalDate day, List<RealPrice> rows) {
        Span span = current.review().span();
        List<RealPrice> priced = current.rows(RealPrice.TABLE).stream()
                .filter(each -> each.gap().isKnown())
                .toList();
        Coverage days = new Coverage(priced.size() / 24, span.days().size());
        tiles.add(Figure.sum(priced, RealPrice::real)
                .over(priced.size())
                .named(MEAN_REAL, span)
                .covering(days));
        Quantity gap = Figure.sum(
                        priced, each -> each.gap().magnitude().named(each.gap().term(), each.hour()))
                .over(priced.size())
                .named(MEAN_GAP, span)
                .covering(days);
        tiles.add(gap);
        count("tile.asForecast", priced, RealPrice::isAsForecast, gap.footing());
        count("tile.someCost", priced, each -> !each.units().isEmpty(), gap.footing());
        plot.reset(shell.word(RealPrice.TABLE), heading("hora"), shell.word(Measure.USD_PER_MWH));
        Stacks hours = new Stacks(plot, Stacks.upTo(24));
        rows.forEach(row -> hours.add(row.hour().hour() - 1, row.real().value(), colourOf(row.match()))
                .ifPresent(bar -> bar.tip(describing(row, "hora", "poe_real", "poe_previsto", "unidad", "igual_a"))
                        .linked(row.hour(), selecting(row))));
        rows.stream()
                .flatMap(row -> Stream.ofNullable(row.match()))
                .distinct()
                .sorted()
                .forEach(match -> plot.key(colourOf(match), shell.word(match)));
        plot.steps(rows.stream().map(RealPrice::forecast).toList(), "rule-main", shell.text("column.poe_previsto"));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "real_menos_previsto";
    }

    @Override
    protected void follow(RealPrice row) {
        plot.highlight(row.hour());
    }

    private void count(String title, List<RealPrice> hours, Predicate<RealPrice> which, Footing footing) {
        tiles.add(
                Message.of(title),
                shell.word(Message.of("tile.outOf")
                        .with("count", hours.stream().filter(which).count())
                        .with("all", hours.size())),
                "",
                "",
                footing,
                () -> grid.select(which.negate(), mainColumn()));
    }

    private static String colourOf(@Nullable CostMatch match) {
        return match == null
                ? "idle"
                : Plot.colour(
                        switch (match) {
                            case LISTED -> 9;
                            case PART_LOAD -> 7;
                            case NONE -> 1;
                        });
    }
}
