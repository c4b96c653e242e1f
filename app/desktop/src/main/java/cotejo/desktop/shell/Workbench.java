package cotejo.desktop.shell;

import cotejo.rules.text.Language;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

public final class Workbench {
    private Workbench() {}

    public static void start(@Nullable Path s, @Nullable Language l) {}
}
