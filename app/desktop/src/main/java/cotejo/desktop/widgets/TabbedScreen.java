package cotejo.desktop.widgets;

import atlantafx.base.theme.Styles;
import cotejo.desktop.session.Results;
import cotejo.rules.table.Lazy;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/** A screen of panels, of which only the one on show is drawn. */
public final class TabbedScreen implements Screen {
    private final String key;
    private final Ikon icon;
    private final Lazy<List<Panel<?>>> panels;
    private final TabPane tabs = new TabPane();
    private @Nullable Results results;

    public TabbedScreen(Shell shell, String key, Ikon icon, List<Panel<?>> panels) {
        this(shell, key, icon, () -> panels);
    }

    /** The panels are made when they are first needed, since most visits never reach most screens. */
    public TabbedScreen(Shell shell, String key, Ikon icon, Supplier<List<Panel<?>>> making) {
        this.key = key;
        this.icon = icon;
        this.panels = new Lazy<>(() -> {
            List<Panel<?>> made = making.get();
            made.forEach(panel -> tabs.getTabs().add(Controls.tab(shell.texts(), panel.key(), panel.node())));
            tabs.getSelectionModel().selectedIndexProperty().addListener(index -> showSelected());
            return made;
        });
        tabs.getStyleClass().add(Styles.DENSE);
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
        return place instanceof Place.InTable target
                && panels.get().stream().anyMatch(panel -> panel.holds(target.table()));
    }

    @Override
    public void goTo(Place place) {
        Place.InTable target = (Place.InTable) place;
        Panel<?> panel = panels.get().stream()
                .filter(each -> each.holds(target.table()))
                .findFirst()
                .orElseThrow();
        tabs.getSelectionModel().select(panels.get().indexOf(panel));
        panel.goTo(target);
    }

    private void showSelected() {
        if (results != null) {
            panels.get().get(tabs.getSelectionModel().getSelectedIndex()).show(results);
        }
    }
}
