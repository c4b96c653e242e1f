package cotejo.desktop.rro;

import cotejo.desktop.dispatch.DispatchScreen;
import cotejo.desktop.widgets.ListPanel;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import cotejo.rules.rro.MonthlyMean;
import cotejo.rules.rro.RroOffer;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.rro.RroSubstitution;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** RRO. */
public final class RroScreen {
    private RroScreen() {}

    public static Screen create(Shell shell) {
        return new TabbedScreen(
                        shell,
                        "screen.rro",
                        Feather.ACTIVITY,
                        () -> List.of(
                                new MarginsPanel(shell),
                                new HeatMapPanel(shell),
                                DispatchScreen.rroComparison(shell),
                                new OffersPanel(shell),
                                new UnitPayPanel(shell),
                                new ChargesPanel(shell),
                                new ListPanel<>(shell, "tab.substitutions", RroSubstitution.TABLE, "cargo_usd"),
                                new ListPanel<>(shell, "tab.monthlyPrices", MonthlyMean.TABLE, "poe")))
                .filledBy(RroPayment.TABLE, RroOffer.TABLE, MonthlyMean.TABLE);
    }
}
