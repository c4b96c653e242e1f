package cotejo.desktop.shell;

import cotejo.desktop.session.Results;
import cotejo.desktop.session.Session;
import cotejo.desktop.why.WhyPane;
import cotejo.desktop.widgets.Dialogs;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Step;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.workbooks.Bundle;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The window's contents in one language and theme. Changing either makes a new frame around the same session. */
final class Frame extends BorderPane implements Shell {
    private static final double WHY_DIVIDER = 0.765;

    private final Session session;
    private final Texts texts;
    private final Dialogs dialogs;
    private final FileActions files = new FileActions(this);
    private final Header header;
    private final StatusBar status;
    private final WhyPane why;
    private final SplitPane workspace = new SplitPane();
    private @Nullable Navigation navigation;

    Frame(Session session, Texts texts, Dialogs dialogs, Runnable restyle) {
        this.session = session;
        this.texts = texts;
        this.dialogs = dialogs;
        header = new Header(this, files, this::toggleWhy, restyle);
        status = new StatusBar(this);
        why = new WhyPane(this);
        SplitPane.setResizableWithParent(why, false);
        setTop(header);
        setBottom(status);
        setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        setOnDragDropped(event -> {
            List<Path> paths =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(true);
            Platform.runLater(() -> files.receive(paths));
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (navigation != null
                    && event.isShortcutDown()
                    && !event.isAltDown()
                    && event.getCode().isDigitKey()) {
                navigation.open(event.getCode().getCode() - KeyCode.DIGIT1.getCode());
            }
        });
    }

    FileActions files() {
        return files;
    }

    void showStage(@Nullable Message stage) {
        status.showStage(stage);
    }

    void show(@Nullable Results results) {
        header.show(results);
        status.show(results);
        why.clear();
        if (results == null) {
            navigation = null;
            StackPane centred = new StackPane(new WelcomePage(this, files));
            ScrollPane page = new ScrollPane(centred);
            page.setFitToWidth(true);
            page.setFitToHeight(true);
            setCenter(page);
            return;
        }
        if (navigation == null) {
            navigation = new Navigation(this, why::clear);
            workspace.getItems().setAll(navigation, why);
            workspace.setDividerPositions(WHY_DIVIDER);
            setCenter(workspace);
        }
        navigation.show(results);
    }

    /** Opens the screen that another frame was showing. */
    void resume(Frame earlier) {
        if (navigation != null && earlier.navigation != null) {
            navigation.open(earlier.navigation.position());
        }
    }

    private void toggleWhy() {
        if (!workspace.getItems().remove(why)) {
            workspace.getItems().add(why);
            workspace.setDividerPositions(WHY_DIVIDER);
        }
    }

    @Override
    public Texts texts() {
        return texts;
    }

    @Override
    public Session session() {
        return session;
    }

    @Override
    public Dialogs dialogs() {
        return dialogs;
    }

    @Override
    public void explain(Step step) {
        why.show(step);
    }

    @Override
    public void goTo(Place place) {
        if (navigation != null) {
            navigation.goTo(place);
        }
    }

    @Override
    public void importFiles() {
        files.pickAndImport();
    }

    @Override
    public void paste(String cells, Sheet sheet) {
        new ImportFlow(this, progress -> Bundle.pasted(cells, sheet), List.of(), true).start();
    }

    @Override
    public void writeTemplate() {
        files.writeTemplate();
    }

    @Override
    public void say(Message message) {
        status.say(message);
    }
}
