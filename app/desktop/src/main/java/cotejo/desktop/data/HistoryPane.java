package cotejo.desktop.data;

import cotejo.desktop.cases.HistoryEntry;
import cotejo.desktop.cases.Originals;
import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.DataGrid;
import cotejo.desktop.widgets.GridColumn;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Every import and edit of the case. Any of them can be undone or restored, and an import's files taken out again. */
final class HistoryPane extends VBox {
    private final Shell shell;
    private final DataGrid<HistoryEntry> grid;
    private final Button toggle;
    private final Button originals;

    HistoryPane(Shell shell) {
        super(6);
        this.shell = shell;
        grid = new DataGrid<>(shell, "history-grid", entry -> entry.revision().number());
        toggle = Controls.button(
                shell.texts(),
                "history.undo",
                Feather.ROTATE_CCW,
                () -> grid.selected().ifPresent(entry -> shell.session().toggle(entry.revision())));
        originals = Controls.button(
                shell.texts(),
                "history.originals",
                Feather.SAVE,
                () -> grid.selected().ifPresent(this::saveOriginals));
        grid.setName(shell.word(HistoryEntry.TABLE));
        grid.setColumns(HistoryEntry.TABLE.fields().stream()
                .map(field -> GridColumn.of(field, shell.texts()))
                .toList());
        grid.addTools(toggle, originals);
        grid.setOnSelected((entry, column) -> {
            toggle.setDisable(false);
            toggle.setText(shell.text(entry.revision().undone() ? "history.restore" : "history.undo"));
            originals.setDisable(entry.revision().files().isEmpty());
        });
        VBox.setVgrow(grid, Priority.ALWAYS);
        getStyleClass().add("panel");
        getChildren().addAll(Controls.paragraph(shell.text("history.hint"), "muted"), grid);
    }

    void show(Results results) {
        toggle.setDisable(true);
        originals.setDisable(true);
        List<HistoryEntry> newestFirst = new ArrayList<>(results.state().history());
        Collections.reverse(newestFirst);
        grid.setRows(newestFirst);
    }

    private void saveOriginals(HistoryEntry entry) {
        shell.dialogs()
                .pickFolder("history.originals")
                .ifPresent(folder -> shell.session()
                        .read(
                                file -> progress -> Originals.write(file, entry.revision(), folder),
                                written -> shell.say(Message.of("case.written").with("path", folder.toString()))));
    }
}
