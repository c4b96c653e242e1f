package cotejo.desktop.settlement;

import static java.util.stream.Collectors.groupingBy;

import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Measure;
import cotejo.rules.market.Span;
import cotejo.rules.remuneration.Loss;
import cotejo.rules.remuneration.LossCause;
import cotejo.rules.remuneration.OtherPrice;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.table.Total;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What failures, caps and rejections cost a participant, day by day. */
final class LossesPanel extends ParticipantPanel<Loss> {
    private final Plot plot = addPlot("remuneration-losses");

    LossesPanel(Shell shell, Focus focus) {
        super(shell, "tab.losses", focus, Loss.TABLE, "fecha", "sujeto", "motivo", "perdido_usd", "nota");
    }

    @Override
    List<Loss> compute(Remuneration view, Optional<OtherPrice> price) {
        return view.losses();
    }

    @Override
    List<Loss> draw(Remuneration view, List<Loss> rows) {
        Span span = view.review().span();
        SortedMap<LossCause, List<Loss>> byCause =
                rows.stream().collect(groupingBy(Loss::cause, TreeMap::new, Collectors.toList()));
        if (byCause.size() > 1) {
            tiles.add(Total.of(rows, Loss::amount, Loss.LOST, view.participant(), span));
        }
        byCause.entrySet().stream()
                .limit(5)
                .forEach(each -> tiles.add(
                        each.getKey(), Total.of(each.getValue(), Loss::amount, Loss.LOST, each.getKey(), span)));

        PeriodStacks stacks = new PeriodStacks(
                shell,
                plot,
                onceComputed(
                        rows.isEmpty()
                                ? "plot.noLosses"
                                : rows.stream().anyMatch(each -> !each.amount().isKnown())
                                        ? "plot.unknownLosses"
                                        : "plot.losses"),
                Measure.USD,
                span);
        rows.forEach(row -> stacks.add(row.day(), row.amount().value(), Plot.colour(row.cause()))
                .ifPresent(bar -> bar.tip(describing(row, "fecha", "sujeto", "motivo", "perdido_usd"))
                        .linked(row, selecting(row))));
        byCause.keySet().forEach(cause -> plot.key(Plot.colour(cause), shell.word(cause)));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "perdido_usd";
    }

    @Override
    protected void follow(Loss row) {
        plot.highlight(row);
    }
}
