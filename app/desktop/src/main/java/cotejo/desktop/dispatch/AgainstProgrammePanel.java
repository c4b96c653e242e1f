package cotejo.desktop.dispatch;

import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.dispatch.result.Dispatch;
import cotejo.dispatch.result.DispatchBreach;
import cotejo.dispatch.result.DispatchUnit;
import cotejo.dispatch.source.Assumption;
import cotejo.rules.explain.Measure;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.Comparator;
import java.util.List;

/** On which plants the programme spends more, or less, than the optimum with the same thermal energy. */
final class AgainstProgrammePanel extends DispatchPanel<DispatchUnit> {
    private static final int MOST_BARS = 24;
    private static final String HELD = "sobre_optimo_misma_energia_usd";

    private final Plot plot = addPlot("dispatch-excess");

    AgainstProgrammePanel(Shell shell) {
        super(
                shell,
                "tab.againstProgramme",
                DispatchUnit.TABLE,
                HELD,
                "unidad",
                HELD,
                "sube_mwh",
                "baja_mwh",
                "programada_mwh",
                "energia_mwh",
                "sobre_optimo_usd");
    }

    @Override
    List<Plot> plots() {
        return List.of(plot);
    }

    @Override
    void show(Dispatch dispatch, List<DispatchUnit> rows) {
        if (dispatch.setup().filed() == null) {
            plot.reset(shell.text("gap.noProgramme"), "", "");
            return;
        }
        addExcesses(dispatch.summary());
        tiles.add(
                Message.of("tile.programmeBreaches"),
                Numerals.fixed(dispatch.breaches(true).size(), 0),
                "",
                "",
                () -> shell.goTo(Place.InTable.of(DispatchBreach.TABLE)));
        tiles.add(
                Assumption.TABLE,
                Numerals.fixed(dispatch.summary().assumed(), 0),
                "",
                "",
                () -> shell.goTo(Place.InTable.of(Assumption.TABLE)));
        if (!dispatch.summary().held().isKnown()) {
            plot.reset(shell.word(dispatch.summary().held().whyUnknown()), "", "");
            return;
        }
        List<DispatchUnit> moved = rows.stream()
                .filter(row -> Math.abs(row.heldExcess().value()) >= 0.5)
                .toList();
        List<DispatchUnit> drawn = moved.stream()
                .sorted(Comparator.comparingDouble(
                        row -> -Math.abs(row.heldExcess().value())))
                .limit(MOST_BARS)
                .sorted(Comparator.comparingDouble(row -> -row.heldExcess().value()))
                .toList();
        plot.reset(
                shell.word(Plot.largest(Message.of("plot.againstProgramme"), drawn.size(), moved.size())),
                heading("unidad"),
                shell.word(Measure.USD));
        Stacks stacks = new Stacks(
                plot, drawn.stream().map(row -> row.plant().code().text()).toList());
        for (int index = 0; index < drawn.size(); index++) {
            DispatchUnit row = drawn.get(index);
            stacks.add(
                            index,
                            row.heldExcess().value(),
                            Plot.colour(row.heldExcess().value() > 0 ? 1 : 9))
                    .ifPresent(bar -> bar.tip(describing(row, "unidad", HELD, "sube_mwh", "baja_mwh"))
                            .linked(row.plant().code(), selecting(row)));
        }
    }

    @Override
    protected void follow(DispatchUnit row) {
        plot.highlight(row.plant().code());
    }
}
