package cotejo.desktop.widgets;

import cotejo.desktop.session.Results;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Tab;
import org.kordamp.ikonli.Ikon;

/** A screen in parts, each with tabs of its own. The navigation chooses among them. */
public final class NestedScreen extends ScreenOfTabs {
    private final List<Screen> parts;

    public NestedScreen(Shell shell, String key, Ikon icon, List<Screen> parts) {
        super(key, icon);
        this.parts = parts;
        for (Screen part : parts) {
            tabs.getTabs().add(new Tab(shell.text(part.key()), part.node()));
        }
        tabs.getStyleClass().add("parts");
        tabs.setFocusTraversable(false);
        followSelection();
    }

    @Override
    public List<Screen> parts() {
        return parts;
    }

    @Override
    public Optional<Screen> partOnShow() {
        return Optional.of(parts.get(tabs.getSelectionModel().getSelectedIndex()));
    }

    @Override
    public void openPart(Screen part) {
        choose(parts.indexOf(part));
    }

    @Override
    public void whenPartChanges(Runnable listener) {
        tabs.getSelectionModel().selectedIndexProperty().addListener(index -> listener.run());
    }

    @Override
    public boolean holds(Place place) {
        return parts.stream().anyMatch(part -> part.holds(place));
    }

    @Override
    public void goTo(Place place) {
        Screen part =
                parts.stream().filter(each -> each.holds(place)).findFirst().orElseThrow();
        openPart(part);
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
