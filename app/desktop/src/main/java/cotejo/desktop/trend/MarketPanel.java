package cotejo.desktop.trend;

import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.review.Trend;
import cotejo.rules.trend.MarketMonth;
import java.util.List;
import java.util.function.Function;

/** The market month by month: its prices, what the RRO cost, and how concentrated its pay was. */
final class MarketPanel extends MonthsPanel<MarketMonth> {
    private final List<Series> series = List.of(
            new Series("poe_promedio", MarketMonth::meanSpotPrice, addPlot("market-spot")),
            new Series("rro_usd", MarketMonth::rroPay, addPlot("market-rro")),
            new Series("rro_precio_medio", MarketMonth::rroPrice, addPlot("market-rro-price")),
            new Series("rro_hhi", MarketMonth::concentration, addPlot("market-concentration")));

    private record Series(String column, Function<MarketMonth, Quantity> figure, Plot plot) {}

    MarketPanel(Shell shell) {
        super(shell, "tab.market", MarketMonth.TABLE, Trend::months);
    }

    @Override
    List<MarketMonth> drawMonths(List<MarketMonth> rows) {
        MarketMonth last = rows.get(rows.size() - 1);
        for (Series each : series) {
            Term term = each.figure().apply(last).term();
            tiles.add(each.figure().apply(last));
            Stacks stacks = byMonth(
                    each.plot(),
                    term,
                    term.measure(),
                    rows.stream().map(MarketMonth::month).toList());
            rows.forEach(row -> stacks.add(
                            rows.indexOf(row), each.figure().apply(row).value(), Plot.colour(0))
                    .ifPresent(bar -> bar.faded(
                                    each.figure().apply(row).footing().isWhole() ? 1 : 0.6)
                            .tip(describing(row, "mes", each.column(), "dias", "estado"))
                            .linked(row.month(), () -> grid.select(row::equals, each.column()))));
        }
        tiles.add(last.overcost());
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "rro_usd";
    }

    @Override
    protected void follow(MarketMonth row) {
        series.forEach(each -> each.plot().highlight(row.month()));
    }
}
