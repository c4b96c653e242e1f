package cotejo.desktop.longterm;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.firm.FirmStage;
import cotejo.rules.longterm.StageResult;
import cotejo.rules.market.Span;
import cotejo.rules.table.Total;
import java.util.List;

/** What the rivers leave to the other plants in each week, and the stage in which that is most. */
final class RequirementPanel extends SimulatedPanel<StageResult> {
    private final Plot plot = plot("long-requirement");

    RequirementPanel(Shell shell) {
        super(
                shell,
                "tab.requirement",
                StageResult.TABLE,
                "requerimiento_termico_mwh",
                "etapa",
                "desde",
                "requerimiento_termico_mwh",
                "demanda_mwh",
                "hidro_mwh",
                "falla_mwh");
    }

    @Override
    List<StageResult> show(Results current, List<StageResult> rows) {
        List<StageResult> first =
                rows.stream().filter(row -> row.stage().isInFirstYear()).toList();
        List<FirmStage> leading = current.review().firm().leadingStages();
        StageTiles.add(shell, tiles, current.review().firm());
        StageResult any = first.get(0);
        Span year = current.review().span().seasonalYear();
        tiles.add(Total.of(first, StageResult::demand, any.demand().term(), year));
        tiles.add(Total.of(first, row -> row.hydro().mean(), any.hydro().mean().term(), year));
        tiles.add(Total.of(
                first, row -> row.unserved().mean(), any.unserved().mean().term(), year));
        overStages(
                plot,
                shell.text("plot.requirement"),
                shell.text("axis.meanPower"),
                rows.stream().map(StageResult::stage).toList());
        for (StageResult row : rows) {
            int at = row.stage().number() - 1;
            double hours = 24.0 * row.stage().days();
            double hydro = row.hydro().mean().value() / hours;
            plot.box(at, at + 0.9, 0, hydro, Plot.colour(0))
                    .tip(describing(row, "desde", "hidro_mwh"))
                    .linked(row, selecting(row));
            plot.box(
                            at,
                            at + 0.9,
                            hydro,
                            row.demand().value() / hours,
                            Plot.colour(
                                    !leading.isEmpty()
                                                    && leading.get(0)
                                                            .contains(row.stage()
                                                                    .first()
                                                                    .plusDays(3))
                                            ? 3
                                            : 1))
                    .tip(describing(row, "desde", "requerimiento_termico_mwh"))
                    .linked(row, selecting(row));
        }
        plot.key(Plot.colour(0), shell.text("column.hidro_mwh"));
        plot.key(Plot.colour(1), shell.text("column.requerimiento_termico_mwh"));
        plot.key(Plot.colour(3), shell.text("term.criticalStage"));
        return rows;
    }
}
