package cotejo.desktop.shell;

import cotejo.desktop.session.UserSettings;
import cotejo.desktop.widgets.Controls;
import cotejo.rules.text.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.scene.layout.VBox;

/** Unsaved work that was recovered, then the files last opened. They show at once, and each goes if it turns out to be gone. */
final class RecentList extends VBox {
    private final Texts texts;
    private final Consumer<Path> onOpen;
    private final List<Path> files;
    private List<Path> drafts = List.of();

    @SuppressWarnings("FutureReturnValueIgnored") // A file whose lookup fails stays listed, and opening it says why.
    RecentList(Texts texts, List<Path> remembered, Predicate<Path> exists, Consumer<Path> onOpen) {
        super(5);
        this.texts = texts;
        this.onOpen = onOpen;
        this.files = new ArrayList<>(remembered);
        setId("recent");
        list();
        for (Path file : remembered) {
            Lookup.whether(file, exists)
                    .thenAcceptAsync(
                            found -> {
                                if (!found) {
                                    files.remove(file);
                                    list();
                                }
                            },
                            Platform::runLater);
        }
    }

    void showRecovered(List<Path> recovered) {
        drafts = recovered;
        list();
    }

    private void list() {
        getChildren().clear();
        drafts.forEach(draft -> add(draft, texts.get("welcome.recovered")));
        files.stream().limit(UserSettings.MOST_RECENT).forEach(file -> add(file, String.valueOf(file.getParent())));
        if (getChildren().isEmpty()) {
            getChildren().add(Controls.label(texts.get("welcome.noRecent"), "muted"));
        }
    }

    private void add(Path path, String place) {
        getChildren().add(new Card(String.valueOf(path.getFileName()), place, () -> onOpen.accept(path)));
    }
}
