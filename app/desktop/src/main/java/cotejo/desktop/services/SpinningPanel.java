package cotejo.desktop.services;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.DayPanel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.rules.explain.Measure;
import cotejo.rules.regulating.SpinningReserve;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A day's spinning reserve, hour by hour. */
final class SpinningPanel extends DayPanel<SpinningReserve> {
    private final Plot plot = addPlot("spinning-reserve");

    SpinningPanel(Shell shell) {
        super(
                shell,
                "tab.spinning",
                SpinningReserve.TABLE,
                each -> each.hour().day(),
                "hora",
                "generacion_mw",
                "rrr_mw",
                "subir_mw",
                "bajar_mw",
                "rodante_mw",
                "rro_necesaria_mw");
    }

    @Override
    protected List<SpinningReserve> drawDay(Results current, LocalDate day, List<SpinningReserve> rows) {
        plot.reset(shell.text("plot.spinning"), heading("hora"), shell.word(Measure.MW));
        Stacks stacks = new Stacks(plot, Stacks.upTo(24));
        for (SpinningReserve row : rows) {
            int hour = row.hour().hour() - 1;
            Stream.of(
                            stacks.add(hour, row.up().value(), Plot.colour(0)),
                            stacks.add(hour, row.regulating().value(), Plot.colour(2)))
                    .flatMap(Optional::stream)
                    .forEach(bar -> bar.tip(describing(row, "hora", "subir_mw", "rrr_mw", "rodante_mw"))
                            .linked(row.hour(), selecting(row)));
        }
        plot.key(Plot.colour(0), shell.text("column.rro_subir_pct"));
        plot.key(Plot.colour(2), shell.text("column.rrr_mw"));
        plot.steps(
                rows.stream().map(SpinningReserve::need).toList(), "rule-main", shell.text("column.rro_necesaria_mw"));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "rodante_mw";
    }

    @Override
    protected void follow(SpinningReserve row) {
        plot.highlight(row.hour());
    }
}
