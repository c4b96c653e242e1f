package cotejo.desktop.widgets;

import atlantafx.base.theme.Styles;
import cotejo.desktop.session.Results;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/** A screen of panels, of which only the one on show is drawn. */
public final class TabbedScreen implements Screen {
    private final String key;
    private final Ikon icon;
    private final List<Panel<?>> panels;
    private final TabPane tabs = new TabPane();
    private @Nullable Results results;

    public TabbedScreen(Shell shell, String key, Ikon icon, List<Panel<?>> panels) {
        this.key = key;
        this.icon = icon;
        this.panels = panels;
        panels.forEach(panel -> tabs.getTabs().add(Controls.tab(shell.texts(), panel.key(), panel.node())));
        tabs.getStyleClass().add(Styles.DENSE);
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
        return place instanceof Place.InTable target && panels.stream().anyMatch(panel -> panel.holds(target.table()));
    }

    @Override
    public void goTo(Place place) {
        Place.InTable target = (Place.InTable) place;
        Panel<?> panel = panels.stream()
                .filter(each -> each.holds(target.table()))
                .findFirst()
                .orElseThrow();
        tabs.getSelectionModel().select(panels.indexOf(panel));
        panel.goTo(target);
    }

    private void showSelected() {
        if (results != null) {
            panels.get(tabs.getSelectionModel().getSelectedIndex()).show(results);
        }
    }
}
