package cotejo.desktop.widgets;

import atlantafx.base.theme.Styles;
import cotejo.desktop.session.Results;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** A screen that answers several questions, each with tabs of its own. */
public final class NestedScreen implements Screen {
    private final String key;
    private final Ikon icon;
    private final List<Screen> parts;
    private final TabPane tabs = new TabPane();
    private @Nullable Results results;

    public NestedScreen(Shell shell, String key, Ikon icon, List<Screen> parts) {
        this.key = key;
        this.icon = icon;
        this.parts = parts;
        for (Screen part : parts) {
            Tab tab = Controls.tab(shell.texts(), part.key(), part.node());
            tab.setGraphic(new FontIcon(part.icon()));
            tabs.getTabs().add(tab);
        }
        tabs.getStyleClass().addAll(Styles.DENSE, "questions");
        tabs.getSelectionModel().selectedIndexProperty().addListener(index -> showSelected());
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public Ikon icon() {
        return icon;
    }

    @Override
    public Node node() {
        return tabs;
    }

    @Override
    public void show(Results current) {
        results = current;
        showSelected();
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

    private void showSelected() {
        if (results != null) {
            parts.get(tabs.getSelectionModel().getSelectedIndex()).show(results);
        }
    }
}
