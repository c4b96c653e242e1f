package cotejo.desktop.widgets;

import atlantafx.base.theme.Styles;
import cotejo.desktop.session.Results;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/** A screen of which only the tab on show is given the results. */
abstract class ScreenOfTabs implements Screen {
    final TabPane tabs = new TabPane();
    private final String key;
    private final Ikon icon;
    private @Nullable Results results;

    ScreenOfTabs(String key, Ikon icon) {
        this.key = key;
        this.icon = icon;
        tabs.getStyleClass().add(Styles.DENSE);
    }

    abstract void showSelected(Results current);

    /** Call once the tabs are in. */
    final void followSelection() {
        tabs.getSelectionModel().selectedIndexProperty().addListener(index -> {
            if (results != null) {
                showSelected(results);
            }
        });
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
        showSelected(current);
    }
}
