package cotejo.desktop.review;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.DayPanel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Measure;
import cotejo.rules.text.Message;
import cotejo.rules.verification.Obstacle;
import cotejo.rules.verification.PriceCheck;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;

/** A day's published POE against the one that its programme gives, and the stack of the selected hour. */
final class PricesPanel extends DayPanel<PriceCheck> {
    private final Plot plot = addPlot("review-prices");
    private final StackPlot stack = new StackPlot(shell, addPlot("review-stack"));

    PricesPanel(Shell shell) {
        super(
                shell,
                "tab.priceCheck",
                PriceCheck.TABLE,
                each -> each.hour().day(),
                "hora",
                "publicado",
                "calculado",
                "marginal",
                "obstaculo",
                "detalle");
    }

    @Override
    protected List<PriceCheck> drawDay(Results current, LocalDate day, List<PriceCheck> rows) {
        List<PriceCheck> all = current.rows(PriceCheck.TABLE);
        Coverage days =
                new Coverage(all.size() / 24, current.review().span().days().size());
        count("tile.matchingDay", rows, PriceCheck::matches, new Coverage(1, 1));
        if (days.period() > 1) {
            count("tile.matchingPeriod", all, PriceCheck::matches, days);
        }
        count("tile.explained", all, PriceCheck::isExplained, days);
        plot.reset(shell.text("plot.priceCheck"), heading("hora"), shell.word(Measure.USD_PER_MWH));
        Stacks stacks = new Stacks(plot, Stacks.evenUpTo(24));
        rows.forEach(row -> stacks.add(
                        row.hour().hour() - 1,
                        row.computed().value(),
                        Plot.colour(row.matches() ? 9 : row.isExplained() ? 6 : 1))
                .ifPresent(bar -> bar.tip(describing(row, "hora", "publicado", "calculado", "marginal"))
                        .linked(row.hour(), selecting(row))));
        plot.key(Plot.colour(9), shell.text("plot.matching"));
        if (rows.stream().anyMatch(row -> row.isExplained() && !row.matches())) {
            plot.key(Plot.colour(6), shell.word(Obstacle.OTHER_BAND_ORDER));
        }
        plot.key(Plot.colour(1), shell.text("plot.notMatching"));
        plot.steps(rows.stream().map(PriceCheck::published).toList(), "rule-main", shell.text("column.publicado"));
        stack.draw(rows.stream().filter(row -> !row.matches()).findFirst().orElse(rows.get(0)));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "calculado";
    }

    @Override
    protected void follow(PriceCheck row) {
        plot.highlight(row.hour());
        stack.draw(row);
    }

    /** An hour that could not be checked is neither matched nor passed over in silence. */
    private void count(String title, List<PriceCheck> checks, Predicate<PriceCheck> which, Coverage days) {
        long unchecked = checks.stream().filter(check -> !check.isMade()).count();
        tiles.add(
                Message.of(title),
                shell.word(Message.of("tile.outOf")
                        .with("count", checks.stream().filter(which).count())
                        .with("all", checks.size())),
                "",
                unchecked == 0 ? "" : shell.word(Message.of("tile.unchecked").with("count", unchecked)),
                footingOf(checks).over(days),
                () -> grid.select(which.negate(), mainColumn()));
    }
}
