package cotejo.desktop.review;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.DayPanel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.explain.Measure;
import cotejo.rules.text.Message;
import cotejo.rules.verification.PriceCheck;
import java.time.LocalDate;
import java.util.List;

/** A day's published POE against the one that its programme gives. */
final class PricesPanel extends DayPanel<PriceCheck> {
    private final Plot plot = addPlot("review-prices");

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
        matching("tile.matchingDay", rows);
        if (current.rows(PriceCheck.TABLE).size() > rows.size()) {
            matching("tile.matchingPeriod", current.rows(PriceCheck.TABLE));
        }
        plot.reset(shell.text("plot.priceCheck"), heading("hora"), shell.word(Measure.USD_PER_MWH));
        Stacks stacks = new Stacks(plot, Stacks.upTo(24));
        rows.forEach(row -> stacks.add(
                        row.hour().hour() - 1, row.computed().value(), Plot.colour(row.matches() ? 9 : 1))
                .ifPresent(bar -> bar.tip(describing(row, "hora", "publicado", "calculado", "marginal"))
                        .linked(row.hour(), selecting(row))));
        plot.key(Plot.colour(9), shell.text("plot.matching"));
        plot.key(Plot.colour(1), shell.text("plot.notMatching"));
        plot.steps(rows.stream().map(PriceCheck::published).toList(), "rule-main", shell.text("column.publicado"));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "calculado";
    }

    @Override
    protected void follow(PriceCheck row) {
        plot.highlight(row.hour());
    }

    private void matching(String title, List<PriceCheck> checks) {
        tiles.add(
                Message.of(title),
                shell.word(Message.of("tile.outOf")
                        .with(
                                "count",
                                checks.stream().filter(PriceCheck::matches).count())
                        .with("all", checks.size())),
                "",
                "",
                () -> grid.select(row -> !row.matches(), mainColumn()));
    }
}
