package cotejo.desktop.widgets;

import cotejo.desktop.session.Results;
import cotejo.rules.table.Lazy;
import cotejo.rules.table.ResultTable;
import java.util.List;
import java.util.function.Supplier;
import org.kordamp.ikonli.Ikon;

/** A screen of panels, of which only the one on show is drawn. */
public final class TabbedScreen extends ScreenOfTabs {
    private final Lazy<List<Panel<?>>> panels;
    private List<ResultTable<?>> signs = List.of();

    public TabbedScreen(Shell shell, String key, Ikon icon, List<Panel<?>> panels) {
        this(shell, key, icon, () -> panels);
    }

    /** The panels are made when they are first needed, since most visits never reach most screens. */
    public TabbedScreen(Shell shell, String key, Ikon icon, Supplier<List<Panel<?>>> making) {
        super(key, icon);
        this.panels = new Lazy<>(() -> {
            List<Panel<?>> made = making.get();
            made.forEach(panel -> tabs.getTabs().add(Controls.tab(shell.texts(), panel.key(), panel.node())));
            made.forEach(panel -> panel.setBeside(made));
            followSelection();
            return made;
        });
    }

    /** It has something if any of these has rows, which is known without making its panels. With none, it always has. */
    public TabbedScreen filledBy(ResultTable<?>... tables) {
        signs = List.of(tables);
        return this;
    }

    @Override
    public boolean hasSomething(Results current) {
        return signs.isEmpty() || !signs.stream().allMatch(current::lacksRows);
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
        choose(panels.get().indexOf(panel));
        panel.goTo(target);
    }

    @Override
    void showSelected(Results current) {
        for (int index = 0; index < panels.get().size(); index++) {
            List<String> styles = tabs.getTabs().get(index).getStyleClass();
            boolean vacant = !panels.get().get(index).hasSomething(current);
            if (vacant && !styles.contains("vacant")) {
                styles.add("vacant");
            } else if (!vacant) {
                styles.remove("vacant");
            }
        }
        panels.get().get(tabs.getSelectionModel().getSelectedIndex()).show(current);
    }

    @Override
    List<Boolean> filled(Results current) {
        return panels.get().stream()
                .map(panel -> panel.hasSomething(current) && !panel.isDone(current))
                .toList();
    }
}
