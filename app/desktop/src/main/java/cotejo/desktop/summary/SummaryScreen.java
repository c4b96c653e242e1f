package cotejo.desktop.summary;

import cotejo.desktop.widgets.ListPanel;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.TabbedScreen;
import cotejo.rules.review.ParameterUse;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** Resumen. */
public final class SummaryScreen {
    private SummaryScreen() {}

    public static Screen create(Shell shell) {
        return new TabbedScreen(
                shell,
                "screen.summary",
                Feather.HOME,
                () -> List.of(
                        new QuestionsPanel(shell),
                        new ProgrammePanel(shell),
                        new ListPanel<>(shell, "tab.parameters", ParameterUse.TABLE, "valor")));
    }
}
