package cotejo.desktop.data;

import atlantafx.base.theme.Styles;
import cotejo.desktop.session.Results;
import cotejo.desktop.subject.SubjectPane;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import java.util.List;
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
    private final MapPane map;
    private final SubjectPane subject;
    private final Tab ofMap;
    private final Tab ofSheets;
    private final Tab ofSubject;
    private final Tab ofNotes;
    private final TabPane tabs = new TabPane();
    private @Nullable Results shown;

    public DataScreen(Shell shell) {
        browser = new SheetBrowser(shell);
        history = new HistoryPane(shell);
        notes = new NotesPanel(shell);
        map = new MapPane(shell);
        subject = new SubjectPane(shell);
        ofMap = Controls.tab(shell.texts(), "tab.map", map);
        ofSheets = Controls.tab(shell.texts(), "tab.sheets", browser);
        ofSubject = Controls.tab(shell.texts(), "tab.subject", subject);
        ofNotes = Controls.tab(shell.texts(), "tab.notes", notes.node());
        tabs.getTabs().addAll(ofMap, ofSheets, ofSubject, ofNotes, Controls.tab(shell.texts(), "tab.history", history));
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.getSelectionModel().selectedIndexProperty().addListener(index -> showSelected());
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
            List.of(ofMap, ofSubject, ofNotes)
                    .forEach(tab -> tab.setDisable(results.failure().isPresent()));
            if (tabs.getSelectionModel().getSelectedItem().isDisable()) {
                tabs.getSelectionModel().select(ofSheets);
            }
            showSelected();
        }
    }

    /** These work on the results, and only while they are looked at. */
    private void showSelected() {
        Results results = shown;
        Tab tab = tabs.getTabs().get(tabs.getSelectionModel().getSelectedIndex());
        if (results == null || results.failure().isPresent()) {
            return;
        }
        if (tab == ofMap) {
            map.show(results);
        } else if (tab == ofSubject) {
            subject.show(results);
        } else if (tab == ofNotes) {
            notes.show(results);
        }
    }

    @Override
    public boolean holds(Place place) {
        return !(place instanceof Place.InTable);
    }

    @Override
    public void goTo(Place place) {
        tabs.getSelectionModel()
                .select(
                        place instanceof Place.InNotes
                                ? ofNotes
                                : place instanceof Place.InMap
                                        ? ofMap
                                        : place instanceof Place.About ? ofSubject : ofSheets);
        if (place instanceof Place.AtSource source) {
            browser.goTo(source.origin());
        } else if (place instanceof Place.InSheet target) {
            browser.open(target.sheet());
        } else if (place instanceof Place.AmongRows rows) {
            browser.open(rows.sheet(), rows.text());
        } else if (place instanceof Place.About about) {
            subject.open(about.code());
        }
    }
}
