package cotejo.desktop.dispatch;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.result.Dispatch;
import cotejo.dispatch.result.DispatchLine;
import cotejo.rules.explain.Measure;
import cotejo.rules.market.UnitCode;
import java.util.List;
import java.util.Optional;

/** How full each reservoir and each storage is. */
final class LevelsPanel extends DispatchPanel<DispatchLine> {
    private final Plot plot = addPlot("dispatch-levels");

    LevelsPanel(Shell shell) {
        super(shell, "tab.levels", DispatchLine.STORES, "nivel_mwh");
    }

    @Override
    List<Plot> plots() {
        return List.of(plot);
    }

    @Override
    void show(Dispatch dispatch, List<DispatchLine> rows) {
        Timeline periods = Timeline.on(
                plot, dispatch, shell, rows.isEmpty() ? "plot.noStores" : "plot.levels", shell.word(Measure.PERCENT));
        List<UnitCode> codes =
                rows.stream().map(row -> row.plant().code()).distinct().toList();
        for (DispatchLine row : rows) {
            double full = Optional.ofNullable(row.plant().reservoir())
                    .map(Plant.Reservoir::most)
                    .orElseGet(() -> requireNonNull(row.plant().storage()).energy());
            plot.dot(
                            periods.start(row.period()) + row.period().hours(),
                            full == 0 ? 0 : 100 * row.level().value() / full,
                            Plot.colour(codes.indexOf(row.plant().code())))
                    .tip(describing(row, "unidad", "fecha", "periodo", "nivel_mwh"))
                    .linked(row, selecting(row));
        }
        codes.forEach(code -> plot.key(Plot.colour(codes.indexOf(code)), code.text()));
    }

    @Override
    protected void follow(DispatchLine row) {
        plot.highlight(row);
    }
}
