package cotejo.desktop.data;

import cotejo.desktop.cases.HistoryEntry;
import cotejo.desktop.cases.Originals;
import cotejo.desktop.cases.ValueChange;
import cotejo.desktop.cases.ValueLog;
import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.DataGrid;
import cotejo.desktop.widgets.GridColumn;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.store.Revision;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * Every import and edit of the case, with the values that each edit changed. Any of them can be undone or restored, and an import's
 * files taken out again.
 */
final class HistoryPane extends VBox {
    private static final Set<String> AS_DECLARED = Set.of("numero", "fecha", "deshecho");

    private final Shell shell;
    private final DataGrid<HistoryEntry> grid;
    private final DataGrid<ValueChange> values;
    private final DataGrid<FileRecord> files;
    private final Button toggle;
    private final Button originals;

    /** The worker's. */
    private final ValueLog log = new ValueLog();

    /** A tab hides the parent of its content. */
    private final ObservableValue<Boolean> onShow =
            parentProperty().flatMap(Node::visibleProperty).orElse(false);

    private @Nullable Results shown;
    private boolean lacksValues;

    HistoryPane(Shell shell) {
        super(6);
        this.shell = shell;
        grid = new DataGrid<>(shell, "history-grid", entry -> entry.revision().number());
        values = new DataGrid<>(shell, "history-values", change -> change);
        files = new DataGrid<>(shell, "history-files", file -> file);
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
        declareColumns();
        grid.addTools(toggle, originals);
        grid.setOnSelected((entry, column) -> select(entry));
        onShow.addListener((property, was, visible) -> fetchValues());
        VBox.setVgrow(grid, Priority.ALWAYS);
        getStyleClass().add("panel");
        getChildren().addAll(Controls.paragraph(shell.text("history.hint"), "muted"), grid, values, files);
    }

    private void declareColumns() {
        List<GridColumn<HistoryEntry>> columns = new ArrayList<>(HistoryEntry.TABLE.fields().stream()
                .filter(field -> AS_DECLARED.contains(field.name()))
                .map(field -> GridColumn.of(field, shell.texts()))
                .toList());
        columns.addAll(List.of(
                column("tipo", "column.tipo", HistoryPane::kindOf),
                column("detalle", "column.detalle", HistoryPane::detailOf),
                column("dato", "column.dato", entry -> some(entry, ValueChange::what)),
                column("antes", "column.antes", entry -> some(entry, change -> worded(change.before()))),
                column("despues", "column.despues", entry -> some(entry, change -> worded(change.after())))));
        grid.setName(shell.word(HistoryEntry.TABLE));
        grid.setColumns(columns);
        values.setName(shell.text("history.values"));
        values.setColumns(List.of(
                column("fila", "history.row", ValueChange::row),
                column("dato", "column.dato", ValueChange::what),
                column("antes", "column.antes", change -> worded(change.before())),
                column("despues", "column.despues", change -> worded(change.after()))));
        files.setName(shell.text("history.files"));
        files.setColumns(List.of(
                column("archivo", "history.files", FileRecord::name),
                column("sha256", "history.fingerprint", FileRecord::sha256)));
        List.of(values, files).forEach(lower -> lower.setPrefHeight(290));
        grid.setPrefHeight(200);
    }

    private <R> GridColumn<R> column(String id, String headingKey, Function<R, ? extends @Nullable Object> value) {
        return GridColumn.text(id, shell.text(headingKey), value);
    }

    void show(Results results) {
        shown = results;
        lacksValues = true;
        if (!onShow.getValue() || grid.table().getItems().isEmpty()) {
            list(results.state().history());
        }
        fetchValues();
    }

    /** Only once it is looked at, since the old values may lie years back in the case. */
    private void fetchValues() {
        Results asked = shown;
        if (lacksValues
                && onShow.getValue()
                && asked != null
                && shell.session().results().get() != null) {
            lacksValues = false;
            shell.session()
                    .worker()
                    .run(
                            shell.session().reading(file -> progress -> log.entries(file)),
                            this::list,
                            // A case with a damaged part still lists the revision that is to be undone.
                            refusal -> {
                                list(asked.state().history());
                                shell.say(refusal.problems().get(0).message());
                            });
        }
    }

    private void list(List<HistoryEntry> history) {
        toggle.setDisable(true);
        originals.setDisable(true);
        Controls.setShown(values, false);
        Controls.setShown(files, false);
        List<HistoryEntry> newestFirst = new ArrayList<>(history);
        Collections.reverse(newestFirst);
        grid.setRows(newestFirst);
    }

    private void select(HistoryEntry entry) {
        toggle.setDisable(false);
        toggle.setText(shell.text(entry.revision().undone() ? "history.restore" : "history.undo"));
        originals.setDisable(entry.revision().files().isEmpty());
        values.setRows(entry.values());
        files.setRows(entry.revision().files());
        Controls.setShown(values, entry.values().size() > 1);
        Controls.setShown(files, !HistoryEntry.isEdit(entry.revision()));
    }

    private static Message kindOf(HistoryEntry entry) {
        return Message.of(
                entry.revision().kind() == Revision.Kind.EDIT
                        ? "history.edit"
                        : HistoryEntry.isEdit(entry.revision()) ? "history.paste" : "history.import");
    }

    private static Message detailOf(HistoryEntry entry) {
        List<FileRecord> imported = entry.revision().files();
        if (imported.size() > 1) {
            return several(imported.get(0).name(), imported.size());
        }
        return entry.values().isEmpty()
                ? entry.detail()
                : Message.of("history.written")
                        .with("sheet", nameOf(entry.values().get(0).sheet()))
                        .with("rows", some(entry, ValueChange::row));
    }

    /** A statement's lines are typed in a step of their own, where the sheet's name is never seen. */
    private static Object nameOf(Sheet sheet) {
        return sheet == FiledStatement.SHEET ? Message.of("history.statement") : sheet.name();
    }

    /** What its values have in common, or else how many there are; the lower table lists them. */
    private static Object some(HistoryEntry entry, Function<ValueChange, Object> part) {
        List<Object> distinct = entry.values().stream().map(part).distinct().toList();
        return distinct.isEmpty()
                ? ""
                : distinct.size() == 1 ? distinct.get(0) : several(distinct.get(0), distinct.size());
    }

    private static Message several(Object first, long all) {
        return Message.of("history.several").with("first", first).with("count", all - 1);
    }

    private static Object worded(@Nullable Object value) {
        return value == null ? Message.of("text.empty") : value;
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
