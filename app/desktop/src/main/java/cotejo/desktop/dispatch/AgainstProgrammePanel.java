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

/** On which plants the programme spends more, or less, than the optimum. */
final class AgainstProgrammePanel extends DispatchPanel<DispatchUnit> {
    private static final int MOST_BARS = 24;

    private final Plot plot = addPlot("dispatch-excess");

    AgainstProgrammePanel(Shell shell) {
        super(shell, "tab.againstProgramme", DispatchUnit.TABLE, "sobre_optimo_usd");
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
        tiles.add(dispatch.summary().excess());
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
        List<DispatchUnit> moved = rows.stream()
                .filter(row -> Math.abs(row.excess().value()) >= 0.5)
                .toList();
        List<DispatchUnit> drawn = moved.stream()
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.excess().value())))
                .limit(MOST_BARS)
                .sorted(Comparator.comparingDouble(row -> -row.excess().value()))
                .toList();
        plot.reset(
                shell.word(Plot.largest(Message.of("plot.againstProgramme"), drawn.size(), moved.size())),
                heading("unidad"),
                shell.word(Measure.USD));
        Stacks stacks = new Stacks(
                plot, drawn.stream().map(row -> row.plant().code().text()).toList());
        for (int index = 0; index < drawn.size(); index++) {
            DispatchUnit row = drawn.get(index);
            stacks.add(index, row.excess().value(), Plot.colour(row.excess().value() > 0 ? 1 : 9))
                    .ifPresent(bar -> bar.tip(
                                    describing(row, "unidad", "sobre_optimo_usd", "energia_mwh", "programada_mwh"))
                            .linked(row.plant().code(), selecting(row)));
        }
    }

    @Override
    protected void follow(DispatchUnit row) {
        plot.highlight(row.plant().code());
    }
}
