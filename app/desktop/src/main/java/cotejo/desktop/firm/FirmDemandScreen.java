package cotejo.desktop.firm;

import cotejo.desktop.widgets.ListPanel;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import cotejo.rules.demand.FirmDemand;
import cotejo.rules.demand.PeakDemand;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Demanda firme. */
public final class FirmDemandScreen {
    private FirmDemandScreen() {}

    public static Screen create(Shell shell) {
        return new TabbedScreen(
                        shell,
                        "screen.firmDemand",
                        Feather.TRENDING_UP,
                        () -> List.of(
                                new FirmDemandPanel(shell),
                                new ListPanel<>(shell, "tab.peakDemand", PeakDemand.TABLE, "calculada_kw")))
                .filledBy(FirmDemand.TABLE, PeakDemand.TABLE);
    }
}
