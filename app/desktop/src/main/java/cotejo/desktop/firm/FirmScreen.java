package cotejo.desktop.firm;

import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Oferta firme. */
public final class FirmScreen {
    private FirmScreen() {}

    public static Screen create(Shell shell) {
        return new TabbedScreen(
                shell, "screen.firm", Feather.SHIELD, List.of(new FirmOfferPanel(shell), new AvailabilityPanel(shell)));
    }
}
