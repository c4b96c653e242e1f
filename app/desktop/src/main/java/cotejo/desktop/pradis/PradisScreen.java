package cotejo.desktop.pradis;

import cotejo.desktop.widgets.ListPanel;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import cotejo.rules.pradis.Candidate;
import cotejo.rules.pradis.JudgedSelection;
import cotejo.rules.pradis.PradisEntry;
import cotejo.rules.pradis.PradisWeek;
import cotejo.rules.pradis.TestOrder;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** PRADIS. */
public final class PradisScreen {
    private PradisScreen() {}

    public static Screen create(Shell shell) {
        return new TabbedScreen(
                        shell,
                        "screen.pradis",
                        Feather.SHUFFLE,
                        () -> List.of(
                                new ChancesPanel(shell),
                                new ListPanel<>(shell, "tab.draws", PradisWeek.TABLE, "semilla"),
                                new ListPanel<>(shell, "tab.testOrders", TestOrder.TABLE, "aviso"),
                                new OddsPanel(shell),
                                new CriteriaPanel(shell),
                                new ListPanel<>(shell, "tab.selections", JudgedSelection.TABLE, "resultado"),
                                new FairnessPanel(shell)))
                .filledBy(PradisEntry.TABLE, Candidate.TABLE, JudgedSelection.TABLE);
    }
}
