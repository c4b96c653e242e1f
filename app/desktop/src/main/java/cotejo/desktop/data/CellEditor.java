package cotejo.desktop.data;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import cotejo.desktop.cases.Now;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Edits;
import cotejo.workbooks.write.ColumnNotes;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The bar in which the selected cell is edited, as in a spreadsheet. A refused value stays in it, with the cause. */
final class CellEditor extends VBox {
    private final Shell shell;
    private final Runnable onLeave;
    private final Label name = Controls.label("", "field-label");
    private final TextField field = new TextField();
    private final MenuButton options = new MenuButton();
    private final Label help = Controls.paragraph("", "editor-help");
    private @Nullable InputCell cell;

    CellEditor(Shell shell, Runnable onLeave) {
        super(2);
        this.shell = shell;
        this.onLeave = onLeave;
        field.setId("cell-editor");
        help.setId("cell-help");
        name.setLabelFor(field);
        name.setMinWidth(Region.USE_PREF_SIZE);
        options.setText(shell.text("data.options"));
        field.setOnAction(event -> commit(field.getText()));
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                show(cell);
                onLeave.run();
            }
        });
        HBox.setHgrow(field, Priority.ALWAYS);
        getChildren().addAll(Controls.bar(name, field, options), help);
        show(null);
    }

    void show(@Nullable InputCell selected) {
        cell = selected != null && selected.exists() ? selected : null;
        field.setDisable(cell == null);
        field.setText(cell == null ? "" : cell.text(shell.texts()));
        name.setText(
                cell == null
                        ? shell.text("column.valor")
                        : cell.period() == null
                                ? cell.column().name()
                                : cell.period().toString());
        List<String> listed = cell == null ? List.of() : optionsOf(cell);
        options.getItems().setAll(listed.stream().map(this::option).toList());
        Controls.setShown(options, !listed.isEmpty());
        say(cell == null ? shell.text("data.hint") : ColumnNotes.full(declarationOf(cell), shell.texts()), false);
    }

    void begin() {
        field.requestFocus();
        field.selectAll();
    }

    private MenuItem option(String text) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> commit(text));
        return item;
    }

    private void commit(String text) {
        InputCell edited = cell;
        if (edited == null || text.equals(edited.text(shell.texts()))) {
            onLeave.run();
            return;
        }
        shell.session()
                .type(
                        snapshot -> edited.setTo(text, new Edits(snapshot, Now.time())),
                        onLeave,
                        refusal ->
                                say(refusal.problems().stream().map(shell::word).collect(joining(" ")), true));
    }

    private void say(String text, boolean refused) {
        help.setText(text);
        help.pseudoClassStateChanged(Styles.STATE_DANGER, refused);
        field.pseudoClassStateChanged(Styles.STATE_DANGER, refused);
    }

    private static List<String> optionsOf(InputCell cell) {
        return RowDialog.optionsOf(declarationOf(cell));
    }

    private static Column<?> declarationOf(InputCell cell) {
        return cell.column() == Parameters.VALUE
                ? Parameters.valueColumn(cell.row().get(Parameters.NAME))
                : cell.column();
    }
}
