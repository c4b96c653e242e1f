package cotejo.desktop.firm;

import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Pruebas. */
public final class PowerTestsScreen {
    private PowerTestsScreen() {}

    public static Screen create(Shell shell) {
        return new TabbedScreen(shell, "screen.powerTests", Feather.THERMOMETER, List.of(new PowerTestPanel(shell)));
    }
}
