package cotejo.desktop.longterm;

import cotejo.desktop.widgets.ListPanel;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import cotejo.rules.longterm.PlantResult;
import cotejo.rules.longterm.ProjectedCost;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Largo plazo. */
public final class LongTermScreen {
    private LongTermScreen() {}

    public static Screen create(Shell shell) {
        return new TabbedScreen(
                        shell,
                        "screen.longTerm",
                        Feather.DROPLET,
                        () -> List.of(
                                new RequirementPanel(shell),
                                new ReservoirPanel(shell),
                                new PriceFanPanel(shell),
                                new WaterValuePanel(shell),
                                new ConvergencePanel(shell),
                                new SimulatedPanel<>(shell, "tab.hydroSeries", PlantResult.PRODUCTION, "hidro_mwh"),
                                new ListPanel<>(shell, "tab.projectedCosts", ProjectedCost.TABLE, "costo_ofe")))
                .filledBy(ProjectedCost.TABLE);
    }
}
