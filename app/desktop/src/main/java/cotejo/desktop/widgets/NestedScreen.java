package cotejo.desktop.widgets;

import cotejo.desktop.session.Results;
import java.util.List;
import javafx.scene.control.Tab;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** A screen that answers several questions, each with tabs of its own. */
public final class NestedScreen extends ScreenOfTabs {
    private final List<Screen> parts;

    public NestedScreen(Shell shell, String key, Ikon icon, List<Screen> parts) {
        super(key, icon);
        this.parts = parts;
        for (Screen part : parts) {
            Tab tab = Controls.tab(shell.texts(), part.key(), part.node());
            tab.setGraphic(new FontIcon(part.icon()));
            tabs.getTabs().add(tab);
        }
        tabs.getStyleClass().add("questions");
        followSelection();
    }

    @Override
    public boolean holds(Place place) {
        return parts.stream().anyMatch(part -> part.holds(place));
    }

    @Override
    public void goTo(Place place) {
        Screen part =
                parts.stream().filter(each -> each.holds(place)).findFirst().orElseThrow();
        tabs.getSelectionModel().select(parts.indexOf(part));
        part.goTo(place);
    }

    @Override
    void showSelected(Results current) {
        parts.get(tabs.getSelectionModel().getSelectedIndex()).show(current);
    }

    @Override
    List<Boolean> filled(Results current) {
        return parts.stream().map(part -> part.hasSomething(current)).toList();
    }
}
