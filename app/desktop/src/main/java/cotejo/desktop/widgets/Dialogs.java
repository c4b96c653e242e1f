package cotejo.desktop.widgets;

import static java.util.stream.Collectors.joining;

import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.rules.text.Worded;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Cotejo's dialogs. None blocks: each calls back with the user's answer. */
public final class Dialogs {
    private static final int MOST_LINES = 2_000;

    private final Window owner;
    private final Texts texts;
    private final FilePicker picker;

    /** A button of a dialog, and what it does once the dialog has closed. */
    public record Option(String key, Runnable action) {}

    public Dialogs(Window owner, Texts texts, FilePicker picker) {
        this.owner = owner;
        this.texts = texts;
        this.picker = picker;
    }

    public List<Path> pickToOpen(String titleKey, List<String> patterns) {
        return picker.open(owner, texts.get(titleKey), texts.get("dialog.supportedFiles"), patterns);
    }

    public Optional<Path> pickFolder(String titleKey) {
        return picker.folder(owner, texts.get(titleKey));
    }

    public Optional<Path> pickToSave(String titleKey, String suggested) {
        return picker.save(owner, texts.get(titleKey), suggested);
    }

    /** A heading over lines that can be selected and copied. */
    public void tell(Message heading, List<? extends Worded> lines, Option... options) {
        TextArea text =
                new TextArea(lines.stream().limit(MOST_LINES).map(texts::word).collect(joining("\n")));
        if (lines.size() > MOST_LINES) {
            text.appendText("\n"
                    + texts.word(Message.of("dialog.moreLines").with("count", (double) lines.size() - MOST_LINES)));
            text.positionCaret(0);
        }
        text.setId("dialog-lines");
        text.setEditable(false);
        text.setWrapText(true);
        text.setPrefSize(760, Math.min(380, 90 + 40 * lines.size()));
        show(heading, lines.isEmpty() ? null : text, List.of(options));
    }

    /** With no options, a dialog that only informs. The first option is the default. */
    public Dialog<ButtonType> show(Message heading, @Nullable Node content, List<Option> options) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle("Cotejo");
        dialog.setResizable(true);
        dialog.setHeaderText(texts.word(heading));
        DialogPane pane = dialog.getDialogPane();
        pane.setContent(content);
        pane.setMinWidth(520);
        Map<ButtonType, Runnable> actions = new HashMap<>();
        for (Option option : options) {
            ButtonType type = new ButtonType(
                    texts.get(option.key()),
                    actions.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.OTHER);
            actions.put(type, option.action());
            addButton(pane, type, option.key());
        }
        String closing = options.isEmpty() ? "dialog.close" : "dialog.cancel";
        addButton(pane, new ButtonType(texts.get(closing), ButtonBar.ButtonData.CANCEL_CLOSE), closing);
        dialog.setOnHidden(event -> Platform.runLater(actions.getOrDefault(dialog.getResult(), () -> {})));
        dialog.show();
        keepOnScreen(pane);
        WindowSize.hold(pane.getScene().getWindow());
        return dialog;
    }

    /** On a screen too small for it, a dialog's content scrolls and its buttons stay in sight. */
    private void keepOnScreen(DialogPane pane) {
        Window window = pane.getScene().getWindow();
        Rectangle2D screen =
                Screen.getScreensForRectangle(owner.getX(), owner.getY(), owner.getWidth(), owner.getHeight()).stream()
                        .findFirst()
                        .orElse(Screen.getPrimary())
                        .getVisualBounds();
        Node content = pane.getContent();
        if (content == null || !(window.getWidth() > screen.getWidth() || window.getHeight() > screen.getHeight())) {
            return;
        }
        ScrollingColumn column = new ScrollingColumn(0);
        pane.setContent(column.scroller());
        column.getChildren().add(content);
        VBox.setVgrow(content, Priority.ALWAYS);
        double width = Math.min(window.getWidth(), screen.getWidth());
        double height = Math.min(window.getHeight(), screen.getHeight());
        window.setWidth(width);
        window.setHeight(height);
        window.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
        window.setY(screen.getMinY() + (screen.getHeight() - height) / 2);
    }

    private static void addButton(DialogPane pane, ButtonType type, String key) {
        pane.getButtonTypes().add(type);
        Node button = pane.lookupButton(type);
        button.setId(Controls.idOf(key));
        ButtonBar.setButtonUniformSize(button, false);
    }
}
