package cotejo.desktop.widgets;

import atlantafx.base.theme.Styles;
import cotejo.desktop.session.Results;
import java.util.List;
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
    private boolean chosen;
    private boolean turning;

    ScreenOfTabs(String key, Ikon icon) {
        this.key = key;
        this.icon = icon;
        tabs.getStyleClass().add(Styles.DENSE);
    }

    abstract void showSelected(Results current);

    /** Whether each tab has something to show. */
    abstract List<Boolean> filled(Results current);

    @Override
    public boolean hasSomething(Results current) {
        return filled(current).contains(true);
    }

    /** As if the user had picked it. */
    final void choose(int position) {
        chosen = true;
        tabs.getSelectionModel().select(position);
    }

    /** Call once the tabs are in. */
    final void followSelection() {
        tabs.getSelectionModel().selectedIndexProperty().addListener(index -> {
            chosen |= !turning;
            if (results != null && !turning) {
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
        // Until the user picks a tab, the screen opens on the first that has something.
        List<Boolean> filled = filled(current);
        if (!chosen) {
            turning = true;
            tabs.getSelectionModel().select(Math.max(0, filled.indexOf(true)));
            turning = false;
        }
        showSelected(current);
    }
}
