package cotejo.desktop.review;

import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Revisión. */
public final class ReviewScreen {
    private ReviewScreen() {}

    public static Screen create(Shell shell) {
        return new TabbedScreen(
                shell,
                "screen.review",
                Feather.CHECK_SQUARE,
                () -> List.of(
                        new DecisionsPanel(shell),
                        new DifferencesPanel(shell),
                        new PricesPanel(shell),
                        new RealPricesPanel(shell),
                        new ScenariosPanel(shell),
                        new RevisionsPanel(shell),
                        new SignOffPanel(shell)));
    }
}
