package cotejo.desktop.longterm;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.explain.Measure;
import cotejo.rules.longterm.PlantResult;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import java.util.List;
import javafx.geometry.Point2D;

/** One reservoir's level under all the series. */
final class ReservoirPanel extends SimulatedPanel<PlantResult> {
    private final Plot plot = plot("long-levels");
    private final Stepper<UnitCode> unit = stepper("control.reservoir");

    ReservoirPanel(Shell shell) {
        super(
                shell,
                "tab.reservoirs",
                PlantResult.RESERVOIRS,
                "nivel_mwh",
                "etapa",
                "desde",
                "nivel_mwh",
                "nivel_seco_mwh",
                "vertido_mwh",
                "riesgo_vertido_pct");
    }

    @Override
    List<PlantResult> show(Results current, List<PlantResult> rows) {
        unit.offer(rows.stream().map(PlantResult::unit).distinct().toList());
        List<PlantResult> own =
                rows.stream().filter(row -> row.unit().equals(unit.value())).toList();
        overStages(
                plot,
                shell.word(Message.of("plot.reservoirLevel").with("unit", unit.value())),
                shell.word(Measure.MWH),
                own.stream().map(PlantResult::stage).toList());
        fan(plot, own, PlantResult::level, 0, "desde", "nivel_mwh", "riesgo_vertido_pct");
        plot.line(
                own.stream()
                        .map(row -> new Point2D(
                                row.stage().number() - 0.5, row.dryLevel().value()))
                        .toList(),
                "rule-dashed");
        plot.lineKey("rule-dashed", shell.text("column.nivel_seco_mwh"));
        return own;
    }
}
