package cotejo.desktop.merit;

import cotejo.desktop.widgets.ListPanel;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import cotejo.rules.fastreserve.RraDay;
import cotejo.rules.fastreserve.RraEntry;
import cotejo.rules.merit.MeritEntry;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Listas de mérito. */
public final class MeritScreen {
    private MeritScreen() {}

    public static Screen create(Shell shell) {
        return new TabbedScreen(
                        shell,
                        "screen.merit",
                        Feather.BAR_CHART,
                        () -> List.of(
                                new EnergyPanel(shell),
                                new FastReservePanel(shell),
                                new ListPanel<>(shell, "tab.fastReserveDays", RraDay.TABLE, "pago_usd")))
                .filledBy(MeritEntry.TABLE, RraEntry.TABLE);
    }
}
