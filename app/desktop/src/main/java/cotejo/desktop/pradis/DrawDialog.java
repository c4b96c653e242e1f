package cotejo.desktop.pradis;

import static java.nio.charset.StandardCharsets.UTF_8;

import cotejo.desktop.cases.Now;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Dialogs;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.pradis.Pradis;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Sha256;
import java.time.LocalDate;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Asks for a week's seed, shows the hash to publish beforehand, and stores the draw. */
final class DrawDialog {
    private DrawDialog() {}

    static void show(Shell shell, LocalDate week) {
        TextField seed = new TextField(Pradis.freshSeed());
        seed.setId("pradis-seed");
        TextField hash = new TextField();
        hash.setEditable(false);
        hash.textProperty()
                .bind(seed.textProperty().map(text -> Sha256.of(Names.trim(text).getBytes(UTF_8))));
        ComboBox<Integer> tests = new ComboBox<>(FXCollections.observableArrayList(1, 2));
        tests.setValue(2);
        VBox form = new VBox(
                6,
                Controls.paragraph(shell.text("pradis.advice")),
                Controls.label(shell.text("column.semilla"), "field-label"),
                seed,
                Controls.label(shell.text("column.sha256_semilla"), "field-label"),
                hash,
                Controls.label(shell.text("column.pruebas"), "field-label"),
                tests);
        form.setPrefWidth(600);
        shell.dialogs()
                .show(
                        Message.of("pradis.drawWeek").with("week", week),
                        form,
                        List.of(new Dialogs.Option("pradis.confirm", () -> {
                            String chosen = seed.getText();
                            int count = tests.getValue();
                            shell.session()
                                    .edit(
                                            snapshot -> Pradis.recordDraw(snapshot, Now.time(), week, chosen, count),
                                            () -> shell.say(Message.of("pradis.stored")),
                                            refusal -> shell.dialogs()
                                                    .tell(Message.of("dialog.refused"), refusal.problems()));
                        })));
    }
}
