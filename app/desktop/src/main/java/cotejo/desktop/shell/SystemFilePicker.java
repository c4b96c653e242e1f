package cotejo.desktop.shell;

import cotejo.desktop.widgets.FilePicker;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/** The operating system's own dialogs, starting in the folder last used. */
final class SystemFilePicker implements FilePicker {
    private static final long PATIENCE_MILLIS = 500;

    private @Nullable File folder;

    @Override
    public List<Path> open(Window owner, String title, String kind, List<String> patterns) {
        FileChooser chooser = chooser(title);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        kind,
                        patterns.stream()
                                .flatMap(pattern -> Stream.of(pattern, pattern.toUpperCase(Locale.ROOT)))
                                .toList()));
        List<File> files = chooser.showOpenMultipleDialog(owner);
        return files == null ? List.of() : files.stream().map(this::noted).toList();
    }

    @Override
    public Optional<Path> save(Window owner, String title, String suggested) {
        String extension = "." + FilenameUtils.getExtension(suggested);
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(suggested);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("*" + extension, "*" + extension));
        Optional<Path> typed =
                Optional.ofNullable(chooser.showSaveDialog(owner)).map(this::noted);
        if (typed.isEmpty() || typed.get().toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            return typed;
        }
        // The dialog asked about overwriting the name as typed, not the name with its extension.
        Path completed = Path.of(typed.get() + extension);
        return Files.exists(completed)
                ? save(owner, title, String.valueOf(completed.getFileName()))
                : Optional.of(completed);
    }

    @Override
    public Optional<Path> folder(Window owner, String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        return Optional.ofNullable(chooser.showDialog(owner)).map(this::noted);
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        if (folder != null
                && Lookup.whether(folder.toPath(), Files::isDirectory)
                        .completeOnTimeout(false, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                        .join()) {
            chooser.setInitialDirectory(folder);
        }
        return chooser;
    }

    private Path noted(File file) {
        folder = file.getParentFile();
        return file.toPath();
    }
}
