package cotejo.desktop.settlement;

import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Mi remuneración. */
public final class RemunerationScreen {
    private RemunerationScreen() {}

    public static Screen create(Shell shell) {
        Focus focus = new Focus();
        List<ParticipantPanel<?>> panels = List.of(
                new OwnStatementPanel(shell, focus),
                new DetailPanel(shell, "tab.ownDetail", focus),
                new LossesPanel(shell, focus),
                new OtherPricePanel(shell, focus));
        panels.forEach(ParticipantPanel::offerExports);
        return new TabbedScreen(shell, "screen.remuneration", Feather.USER, List.copyOf(panels));
    }
}
