package cotejo.desktop.summary;

import cotejo.desktop.cases.Now;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.rro.LikelyGroup;
import cotejo.rules.text.Message;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A line for each likely generating group, with the button that accepts it. */
final class GroupProposals extends VBox {
    private final Shell shell;

    GroupProposals(Shell shell) {
        super(4);
        this.shell = shell;
    }

    void show(List<LikelyGroup> groups) {
        getChildren().setAll(groups.stream().map(this::line).toList());
        Controls.setShown(this, !groups.isEmpty());
    }

    private Node line(LikelyGroup group) {
        Label words = Controls.paragraph(shell.word(group));
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox line = Controls.bar(
                words,
                Controls.button(
                        shell.texts(),
                        "group.accept",
                        Feather.CHECK,
                        () -> shell.session()
                                .edit(
                                        current -> group.accept(Now.time()),
                                        () -> shell.say(group.accepted()),
                                        refusal -> shell.dialogs()
                                                .tell(Message.of("dialog.refused"), refusal.problems()))));
        line.getStyleClass().add("proposal");
        return line;
    }
}
