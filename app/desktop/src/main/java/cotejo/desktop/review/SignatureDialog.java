package cotejo.desktop.review;

import cotejo.desktop.session.UserSettings;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Dialogs;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Asks for the reviewer's name, which it remembers, and stores a change made under it. */
record SignatureDialog(Shell shell) {
    /** Runs on the worker. */
    interface Signed {
        Change change(String reviewer, String note) throws Refusal;
    }

    void withNote(Message heading, String earlier, Signed signed, Message done) {
        TextArea note = new TextArea(earlier);
        note.setId("review-note");
        note.setWrapText(true);
        note.setPrefRowCount(4);
        ask(
                heading,
                List.of(Controls.label(shell.text("column.nota"), "field-label"), note),
                note::getText,
                signed,
                done);
    }

    void withAdvice(Message heading, Message advice, Signed signed, Message done) {
        ask(heading, List.of(Controls.paragraph(shell.word(advice))), () -> "", signed, done);
    }

    private void ask(Message heading, List<Node> fields, Supplier<String> note, Signed signed, Message done) {
        UserSettings settings = shell.session().settings();
        TextField name = new TextField(settings.reviewer());
        name.setId("review-name");
        VBox form = new VBox(6, Controls.label(shell.text("column.revisor"), "field-label"), name);
        form.getChildren().addAll(fields);
        form.setPrefWidth(520);
        Dialog<ButtonType> dialog = shell.dialogs()
                .show(heading, form, List.of(new Dialogs.Option("review.confirm", () -> {
                    String reviewer = name.getText();
                    String written = note.get();
                    shell.session()
                            .edit(
                                    snapshot -> {
                                        settings.setReviewer(reviewer);
                                        return signed.change(reviewer, written);
                                    },
                                    () -> shell.say(done),
                                    refusal -> shell.dialogs().tell(Message.of("dialog.refused"), refusal.problems()));
                })));
        dialog.getDialogPane()
                .lookup("#review-confirm")
                .disableProperty()
                .bind(name.textProperty().map(text -> Names.trim(text).isEmpty()));
    }
}
