package cotejo.desktop.cases;

import cotejo.workbooks.mapping.ProfileFolder;
import java.nio.file.Path;

/** The folder in which Cotejo keeps a user's settings, unsaved cases and log. */
public final class Home {
    private Home() {}

    public static Path folder() {
        String chosen = System.getProperty("cotejo.home");
        return chosen != null ? Path.of(chosen) : Path.of(System.getProperty("user.home"), ".cotejo");
    }

    public static ProfileFolder profiles(Path home) {
        return new ProfileFolder(home.resolve("profiles"));
    }
}
