package cotejo.desktop.trend;

import cotejo.desktop.widgets.Mark;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.review.Trend;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.trend.RroShare;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Each participant's share of the RRO pay by month, and who gained in the last. */
final class SharesPanel extends MonthsPanel<RroShare> {
    private static final int NAMED = 9;

    private final Plot shares = addPlot("market-shares");
    private final Plot gains = addPlot("market-gains");

    SharesPanel(Shell shell) {
        super(shell, "tab.shares", RroShare.TABLE, Trend::shares);
    }

    @Override
    List<RroShare> drawMonths(List<RroShare> rows) {
        List<YearMonth> months = rows.stream().map(RroShare::month).distinct().toList();
        List<RroShare> latestFirst = rows.stream()
                .sorted(Comparator.comparing(RroShare::month).reversed())
                .toList();
        List<ParticipantCode> named = latestFirst.stream()
                .map(RroShare::participant)
                .distinct()
                .limit(NAMED)
                .toList();
        Function<RroShare, String> colour =
                row -> named.contains(row.participant()) ? Plot.colour(named.indexOf(row.participant())) : "idle";
        Stacks stacks = byMonth(shares, RroShare.TABLE, Measure.PERCENT, months);
        Plot.fix(shares.y(), 0, 100, 25, Numerals::precise);
        rows.stream()
                .sorted(Comparator.comparingInt(
                        row -> named.contains(row.participant()) ? named.indexOf(row.participant()) : NAMED))
                .forEach(row -> stacks.add(
                                months.indexOf(row.month()), row.share().value(), colour.apply(row))
                        .ifPresent(bar -> link(bar, row)));
        named.forEach(participant -> shares.key(Plot.colour(named.indexOf(participant)), participant.text()));
        if (rows.stream().anyMatch(row -> !named.contains(row.participant()))) {
            shares.key("idle", shell.text("plot.others"));
        }
        List<RroShare> last = latestFirst.stream()
                .filter(row -> row.month().equals(latestFirst.get(0).month()))
                .toList();
        boolean compared = last.get(0).gained().isKnown();
        Function<RroShare, Quantity> size = compared ? RroShare::gained : RroShare::share;
        List<RroShare> moved = last.stream()
                .sorted(Comparator.comparingDouble(
                        row -> -Math.abs(size.apply(row).value())))
                .limit(NAMED)
                .sorted(Comparator.comparingDouble(row -> -size.apply(row).value()))
                .toList();
        gains.reset(
                shell.word(Message.of(compared ? "plot.gains" : "plot.largestShares")
                        .with("month", last.get(0).month())),
                heading(compared ? "cuota_ganada_pct" : "cuota_pct"),
                "");
        gains.ranking(moved.stream().map(row -> row.participant().text()).toList());
        moved.forEach(row ->
                link(gains.rankedBar(moved.indexOf(row), 0, size.apply(row).value(), colour.apply(row)), row));
        return latestFirst;
    }

    @Override
    protected String mainColumn() {
        return "cuota_pct";
    }

    @Override
    protected void follow(RroShare row) {
        shares.highlight(row.participant());
        gains.highlight(row.participant());
    }

    private void link(Mark mark, RroShare row) {
        mark.tip(describing(row, "mes", "participante", "rro_usd", "cuota_pct", "cuota_ganada_pct"))
                .linked(row.participant(), selecting(row));
    }
}
