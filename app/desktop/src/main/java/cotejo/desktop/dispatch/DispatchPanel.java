package cotejo.desktop.dispatch;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.dispatch.result.Dispatch;
import cotejo.dispatch.result.DispatchSummary;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A table of the last dispatch, under the controls that solve another. */
class DispatchPanel<R> extends Panel<R> {
    private final ResultTable<R> table;
    private final String main;
    private final DispatchBar bar;

    DispatchPanel(Shell shell, String key, ResultTable<R> table, String main, String... columns) {
        super(shell, key, table, columns);
        this.table = table;
        this.main = main;
        this.bar = new DispatchBar(shell, Controls.idOf(key));
        addSelectors(bar);
        HBox.setHgrow(bar, Priority.ALWAYS);
        shell.session().lastDispatch().addListener(solved -> invalidate());
    }

    /** Fills the tiles and plots. */
    void show(Dispatch dispatch, List<R> rows) {}

    /** Always together, so that the one with energy free is never taken for the one that is asked about. */
    final void addExcesses(DispatchSummary summary) {
        tiles.add(summary.heldExcess());
        tiles.add(Message.of("tile.excessEnergyFree"), summary.excess());
    }

    /** The plots to empty while there is no dispatch. */
    List<Plot> plots() {
        return List.of();
    }

    @Override
    protected final boolean drawsWithNoRows() {
        return true;
    }

    @Override
    protected final List<R> rowsOf(Results current) {
        return shell.session()
                .dispatchOf(current)
                .map(dispatch -> dispatch.rows(table))
                .orElse(List.of());
    }

    @Override
    protected final List<R> draw(Results current, List<R> rows) {
        bar.show(current);
        plots().forEach(plot -> plot.reset("", "", ""));
        shell.session().dispatchOf(current).ifPresent(dispatch -> show(dispatch, rows));
        return rows;
    }

    @Override
    protected final void turnTo(LocalDate day) {
        bar.turnTo(day);
    }

    @Override
    protected final String mainColumn() {
        return main;
    }
}
