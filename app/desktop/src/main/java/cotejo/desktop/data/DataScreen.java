package cotejo.desktop.data;

import atlantafx.base.theme.Styles;
import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Datos. */
public final class DataScreen implements Screen {
    private final SheetBrowser browser;
    private final HistoryPane history;
    private final NotesPanel notes;
    private final TabPane tabs = new TabPane();
    private @Nullable Results shown;

    public DataScreen(Shell shell) {
        browser = new SheetBrowser(shell);
        history = new HistoryPane(shell);
        notes = new NotesPanel(shell);
        tabs.getTabs()
                .addAll(
                        Controls.tab(shell.texts(), "tab.sheets", browser),
                        Controls.tab(shell.texts(), "tab.notes", notes.node()),
                        Controls.tab(shell.texts(), "tab.history", history));
        tabs.getStyleClass().add(Styles.DENSE);
    }

    @Override
    public String key() {
        return "screen.data";
    }

    @Override
    public Ikon icon() {
        return Feather.DATABASE;
    }

    @Override
    public Node node() {
        return tabs;
    }

    @Override
    public void show(Results results) {
        if (results != shown) {
            shown = results;
            browser.show(results);
            history.show(results);
            Tab ofNotes = tabs.getTabs().get(1);
            ofNotes.setDisable(results.failure().isPresent());
            if (!ofNotes.isDisabled()) {
                notes.show(results);
            } else if (ofNotes.isSelected()) {
                tabs.getSelectionModel().selectFirst();
            }
        }
    }

    @Override
    public boolean holds(Place place) {
        return !(place instanceof Place.InTable);
    }

    @Override
    public void goTo(Place place) {
        tabs.getSelectionModel().select(place instanceof Place.InNotes ? 1 : 0);
        if (place instanceof Place.AtSource source) {
            browser.goTo(source.origin());
        } else if (place instanceof Place.InSheet target) {
            browser.open(target.sheet());
        }
    }
}
