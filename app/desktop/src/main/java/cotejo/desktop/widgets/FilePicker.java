package cotejo.desktop.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.Window;

/** The system's file dialogs, which a test cannot drive. */
public interface FilePicker {
    /** Empty if the user backs out. */
    List<Path> open(Window owner, String title, String kind, List<String> patterns);

    Optional<Path> folder(Window owner, String title);

    /** The name returned ends as {@code suggested} does. */
    Optional<Path> save(Window owner, String title, String suggested);
}
