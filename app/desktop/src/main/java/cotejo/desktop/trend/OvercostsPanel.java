package cotejo.desktop.trend;

import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.explain.Measure;
import cotejo.rules.review.Trend;
import cotejo.rules.text.Message;
import cotejo.rules.trend.MonthlyOvercost;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Each month's overcost, by its cause and by who bears it. */
final class OvercostsPanel extends MonthsPanel<MonthlyOvercost> {
    private final Plot causes = addPlot("market-causes");
    private final Plot payers = addPlot("market-payers");

    OvercostsPanel(Shell shell) {
        super(shell, "tab.overcosts", MonthlyOvercost.TABLE, Trend::overcosts);
    }

    @Override
    List<MonthlyOvercost> drawMonths(List<MonthlyOvercost> rows) {
        stack(causes, "plot.byCause", rows, MonthlyOvercost::cause);
        stack(payers, "plot.byPayer", rows, MonthlyOvercost::payer);
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "sobrecosto_usd";
    }

    @Override
    protected void follow(MonthlyOvercost row) {
        causes.highlight(row);
        payers.highlight(row);
    }

    private <K extends Enum<K>> void stack(
            Plot plot, String title, List<MonthlyOvercost> rows, Function<MonthlyOvercost, K> key) {
        List<YearMonth> months =
                rows.stream().map(MonthlyOvercost::month).distinct().toList();
        List<K> keys = rows.stream().map(key).distinct().sorted().toList();
        Stacks stacks = byMonth(plot, Message.of(title), Measure.USD, months);
        rows.stream()
                .sorted(Comparator.comparing(key))
                .forEach(row -> stacks.add(
                                months.indexOf(row.month()),
                                row.overcost().figure().value(),
                                Plot.colour(keys.indexOf(key.apply(row))))
                        .ifPresent(bar -> bar.tip(
                                        describing(row, "mes", "causa", "pagador", "cargado_a", "sobrecosto_usd"))
                                .linked(row, selecting(row))));
        keys.forEach(each -> plot.key(Plot.colour(keys.indexOf(each)), shell.word(each)));
    }
}
