package cotejo.desktop.firm;

import cotejo.desktop.widgets.ListPanel;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import cotejo.rules.capacity.TestSale;
import cotejo.rules.testing.AvailabilityTest;
import cotejo.rules.testing.Imputed;
import cotejo.rules.testing.PlannedTest;
import cotejo.rules.testing.PowerTest;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Pruebas. */
public final class PowerTestsScreen {
    private PowerTestsScreen() {}

    public static Screen create(Shell shell) {
        return new TabbedScreen(
                        shell,
                        "screen.powerTests",
                        Feather.THERMOMETER,
                        () -> List.of(
                                new PowerTestPanel(shell),
                                new AvailabilityTestPanel(shell),
                                new TestCalendarPanel(shell),
                                new ListPanel<>(shell, "tab.imputed", Imputed.TABLE, "tipo"),
                                new ListPanel<>(shell, "tab.testShares", AvailabilityTest.Share.TABLE, "disponible_mw"),
                                new ListPanel<>(shell, "tab.testSales", TestSale.TABLE, "venta_usd")))
                .filledBy(PowerTest.TABLE, AvailabilityTest.TABLE, PlannedTest.TABLE, Imputed.TABLE);
    }
}
