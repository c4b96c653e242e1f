package cotejo.desktop.forced;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Mark;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.explain.Measure;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.forced.ForcedTotal;
import cotejo.rules.market.ForcedCause;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The period's overcost by cause and by unit. */
final class CausesPanel extends Panel<ForcedTotal> {
    private static final int MOST_UNITS = 15;

    private final Plot causes = addPlot("forced-causes");
    private final Plot units = addPlot("forced-units");
    private List<ForcedHour> hours = List.of();

    CausesPanel(Shell shell) {
        super(shell, "tab.causes", ForcedTotal.TABLE);
        grid.setOnOpened(() -> grid.selected()
                .flatMap(row -> hours.stream()
                        .filter(each -> each.cause() == row.cause()
                                && each.unit().code().equals(row.unit()))
                        .findFirst())
                .ifPresent(first -> shell.goTo(new Place.InTable(
                        ForcedHour.TABLE.name(),
                        first.hour().day(),
                        first.hour().hour(),
                        first.unit().code().text()))));
    }

    @Override
    protected List<ForcedTotal> draw(Results current, List<ForcedTotal> rows) {
        hours = current.rows(ForcedHour.TABLE);
        ForcedHoursPanel.fill(
                tiles, hours, current.review().span(), current.review().forcedDays());

        List<ForcedCause> byCause = ranked(rows, ForcedTotal::cause);
        causes.reset(shell.text("plot.byCause"), shell.word(Measure.USD), "");
        causes.ranking(byCause.stream().map(shell::word).toList());
        double[] widths = new double[byCause.size()];

        List<UnitCode> byUnit = ranked(rows, ForcedTotal::unit);
        List<UnitCode> drawn = byUnit.stream().limit(MOST_UNITS).toList();
        units.reset(
                shell.word(Plot.largest(Message.of("plot.byUnit"), drawn.size(), byUnit.size())),
                heading("unidad"),
                shell.word(Measure.USD));
        Stacks stacks = new Stacks(units, drawn.stream().map(UnitCode::text).toList());
        for (ForcedTotal row : rows.stream()
                .filter(each -> each.overcost().figure().exceeds(0))
                .toList()) {
            double amount = row.overcost().figure().value();
            int rank = byCause.indexOf(row.cause());
            link(causes.rankedBar(rank, widths[rank], widths[rank] + amount, CauseColours.of(row.cause())), row);
            widths[rank] += amount;
            if (drawn.contains(row.unit())) {
                stacks.add(drawn.indexOf(row.unit()), amount, CauseColours.of(row.cause()))
                        .ifPresent(bar -> link(bar, row));
            }
        }
        return rows.stream()
                .sorted(Comparator.comparingDouble(
                        row -> -row.overcost().figure().result().orElse(0.0)))
                .toList();
    }

    @Override
    protected String mainColumn() {
        return "sobrecosto_usd";
    }

    @Override
    protected void follow(ForcedTotal row) {
        causes.highlight(row);
        units.highlight(row);
    }

    private void link(Mark mark, ForcedTotal row) {
        mark.tip(describing(row, "causa", "unidad", "sobrecosto_usd")).linked(row, selecting(row));
    }

    /** Those with an overcost, the largest first. */
    private static <K extends Comparable<K>> List<K> ranked(List<ForcedTotal> rows, Function<ForcedTotal, K> key) {
        return rows.stream()
                .filter(row -> row.overcost().figure().exceeds(0))
                .collect(groupingBy(
                        key,
                        TreeMap::new,
                        summingDouble(row -> -row.overcost().figure().value())))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}
