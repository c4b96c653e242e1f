package cotejo.desktop.trend;

import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.operation.ProgrammeDay;
import cotejo.rules.realtime.PostDispatch;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.trend.DailyChange;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** The part of Operación that says what moved, and who gained. */
public final class TrendPart {
    private TrendPart() {}

    public static Screen create(Shell shell) {
        return new TabbedScreen(
                        shell,
                        "part.trend",
                        Feather.TRENDING_UP,
                        () -> List.of(
                                new ChangesPanel(shell),
                                new MarketPanel(shell),
                                new SharesPanel(shell),
                                new OvercostsPanel(shell)))
                .filledBy(
                        DailyChange.TABLE, RroPayment.TABLE, ForcedHour.TABLE, ProgrammeDay.TABLE, PostDispatch.DAILY);
    }
}
