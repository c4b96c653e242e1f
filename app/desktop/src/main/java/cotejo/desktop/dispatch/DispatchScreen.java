package cotejo.desktop.dispatch;

import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import cotejo.dispatch.result.DispatchBreach;
import cotejo.dispatch.result.DispatchLine;
import cotejo.rules.merit.MeritEntry;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Despacho. */
public final class DispatchScreen {
    private DispatchScreen() {}

    public static Screen create(Shell shell) {
        return new TabbedScreen(
                        shell,
                        "screen.dispatch",
                        Feather.LAYERS,
                        () -> List.of(
                                new SchedulePanel(shell),
                                new AgainstProgrammePanel(shell),
                                new ReserveBandsPanel(shell),
                                new LevelsPanel(shell),
                                new DispatchPanel<>(shell, "tab.dispatchLines", DispatchLine.TABLE, "potencia_mw"),
                                new DispatchPanel<>(shell, "tab.dispatchForced", DispatchLine.FORCED, "costo_referido"),
                                new DispatchPanel<>(shell, "tab.dispatchChecks", DispatchBreach.TABLE, "valor"),
                                new AssumptionsPanel(shell)))
                .filledBy(MeritEntry.TABLE);
    }

    /** For the RRO screen. */
    public static Panel<?> rroComparison(Shell shell) {
        return new RroComparisonPanel(shell);
    }
}
