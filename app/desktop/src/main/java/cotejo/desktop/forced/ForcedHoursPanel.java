package cotejo.desktop.forced;

import static java.util.stream.Collectors.groupingBy;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.DayPanel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.desktop.widgets.Tiles;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Term;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.forced.ForcedTotal;
import cotejo.rules.market.MarketHour;
import cotejo.rules.table.Total;
import java.time.LocalDate;
import java.util.List;

/** A day's forced units, each drawn from its nodal price up to its cost, against the POE. */
final class ForcedHoursPanel extends DayPanel<ForcedHour> {
    private final Plot plot = addPlot("forced-hours");

    ForcedHoursPanel(Shell shell) {
        super(
                shell,
                "tab.forcedHours",
                ForcedHour.TABLE,
                each -> each.hour().day(),
                "hora",
                "unidad",
                "causa",
                "energia_mwh",
                "costo_operativo",
                "precio_nodal",
                "sobrecosto_usd",
                "poe",
                "participante",
                "responsable",
                "fundamento");
    }

    static void fill(Tiles tiles, List<ForcedHour> hours, Object when, Coverage days) {
        Total overcost = Total.of(hours, ForcedHour::overcost, ForcedTotal.OVERCOST, when)
                .covering(days);
        List<ForcedHour> priced =
                hours.stream().filter(each -> each.overcost().isKnown()).toList();
        tiles.add(overcost);
        tiles.add(Total.of(hours, ForcedHour::energy, ForcedTotal.ENERGY, when).covering(days));
        tiles.add(overcost.figure()
                .over(Figure.sum(priced, ForcedHour::energy).named(ForcedTotal.ENERGY, when))
                .named(new Term("tile.meanOvercost", Measure.USD_PER_MWH), when));
    }

    @Override
    protected List<ForcedHour> drawDay(Results current, LocalDate day, List<ForcedHour> rows) {
        fill(tiles, rows, day, new Coverage(1, 1));
        plot.reset(shell.text("plot.forcedHours"), heading("hora"), shell.word(Measure.USD_PER_MWH));
        plot.y().setForceZeroInRange(false);
        plot.categories(plot.x(), Stacks.upTo(24));
        rows.stream()
                .filter(each -> each.cost().isKnown() && each.nodalPrice().isKnown())
                .collect(groupingBy(each -> each.hour().hour()))
                .forEach((hour, ofHour) -> {
                    double width = 0.8 / ofHour.size();
                    for (int index = 0; index < ofHour.size(); index++) {
                        ForcedHour row = ofHour.get(index);
                        double left = hour - 1.4 + index * width;
                        plot.box(
                                        left,
                                        left + width,
                                        Math.min(
                                                row.nodalPrice().value(),
                                                row.cost().value()),
                                        row.cost().value(),
                                        CauseColours.of(row.cause()))
                                .tip(describing(
                                        row,
                                        "unidad",
                                        "hora",
                                        "causa",
                                        "costo_operativo",
                                        "precio_nodal",
                                        "sobrecosto_usd"))
                                .linked(row, selecting(row));
                    }
                });
        rows.stream()
                .map(ForcedHour::cause)
                .distinct()
                .sorted()
                .forEach(cause -> plot.key(CauseColours.of(cause), shell.word(cause)));
        Prices prices = new Prices(current.review().market());
        plot.steps(MarketHour.of(day).stream().map(prices::spot).toList(), "rule-main", shell.text("column.poe"));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "sobrecosto_usd";
    }

    @Override
    protected void follow(ForcedHour row) {
        plot.highlight(row);
    }
}
