package cotejo.desktop.forced;

import cotejo.desktop.widgets.ListPanel;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import cotejo.rules.energy.MeterShare;
import cotejo.rules.forced.ForcedHour;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Generación forzada. */
public final class ForcedScreen {
    private ForcedScreen() {}

    public static Screen create(Shell shell) {
        return new TabbedScreen(
                        shell,
                        "screen.forced",
                        Feather.ALERT_OCTAGON,
                        () -> List.of(
                                new CausesPanel(shell),
                                new ForcedHoursPanel(shell),
                                new ListPanel<>(shell, "tab.meterSplit", MeterShare.TABLE, "energia_mwh")))
                .filledBy(ForcedHour.TABLE, MeterShare.TABLE);
    }
}
