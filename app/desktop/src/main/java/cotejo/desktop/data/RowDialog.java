package cotejo.desktop.data;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import cotejo.desktop.cases.Now;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Dialogs;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.workbooks.write.ColumnNotes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** A form for a new row, made from its sheet's declaration. */
final class RowDialog {
    private RowDialog() {}

    /** If the row is refused, the form comes back as it was typed, under the causes. */
    static void show(
            Shell shell, Sheet sheet, Map<Column<?>, String> typed, List<Problem> problems, Consumer<Row> onAdded) {
        GridPane form = new GridPane(10, 6);
        Map<Column<?>, TextField> fields = new LinkedHashMap<>();
        for (Column<?> column : sheet.columns()) {
            if (column.type().kind() != ValueType.Kind.PROFILE) {
                ComboBox<String> listed =
                        new ComboBox<>(FXCollections.observableArrayList(ColumnNotes.options(column, shell.texts())));
                listed.setEditable(true);
                TextField field = listed.getItems().isEmpty() ? new TextField() : listed.getEditor();
                Control control = listed.getItems().isEmpty() ? field : listed;
                field.setText(typed.getOrDefault(column, ""));
                control.setId("new-" + column.name());
                control.setPrefWidth(200);
                Label name =
                        Controls.paragraph(shell.word(ColumnHelp.heading(column)) + (column.isRequired() ? " *" : ""));
                name.setLabelFor(control);
                form.addRow(
                        fields.size(),
                        name,
                        control,
                        Controls.paragraph(helpFor(column, shell.texts()), "editor-help"));
                fields.put(column, field);
            }
        }
        form.setPadding(new Insets(2));
        form.getColumnConstraints()
                .addAll(new ColumnConstraints(170), new ColumnConstraints(200), new ColumnConstraints(425));
        ScrollPane scroll = new ScrollPane(form);
        scroll.setPrefViewportHeight(Math.min(380, 60.0 * fields.size()));
        scroll.setPrefViewportWidth(840);
        VBox content = new VBox(
                6,
                Controls.paragraph(
                        shell.word(Message.sentences(List.of(
                                sheet.message(),
                                Message.of(sheet.profileColumn().isPresent() ? "data.hoursLater" : "data.required")))),
                        "muted"),
                scroll);
        content.setPrefWidth(860);
        problems.forEach(problem -> content.getChildren().add(Controls.paragraph(shell.word(problem), Styles.DANGER)));
        shell.dialogs()
                .show(
                        Message.of("data.newRow").with("sheet", sheet.name()),
                        content,
                        List.of(new Dialogs.Option("data.confirmAdd", () -> {
                            Map<Column<?>, String> texts = new HashMap<>();
                            fields.forEach((column, field) -> texts.put(column, field.getText()));
                            AtomicReference<Change> added = new AtomicReference<>();
                            shell.session()
                                    .edit(
                                            snapshot -> {
                                                added.set(new Edits(snapshot, Now.time()).addRow(sheet, texts));
                                                return requireNonNull(added.get());
                                            },
                                            () -> onAdded.accept(requireNonNull(added.get())
                                                    .put()
                                                    .get(0)),
                                            refusal -> show(shell, sheet, texts, refusal.problems(), onAdded));
                        })));
    }

    /** What it takes and, if its heading is one of the market's terms, what that means. */
    private static String helpFor(Column<?> column, Texts texts) {
        return (texts.word(ColumnHelp.of(column)) + "\n" + Controls.definitions(texts.word(column.term()), texts))
                .strip();
    }
}
