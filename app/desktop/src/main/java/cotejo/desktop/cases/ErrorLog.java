package cotejo.desktop.cases;

import cotejo.rules.text.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Where an error of Cotejo's own is written down, so that the user can be told of it without its stack. */
public final class ErrorLog {
    private ErrorLog() {}

    public static Path in(Path home) {
        return home.resolve("errors.log");
    }

    /** Returns what to tell the user. */
    public static Message record(Throwable failure, Path home) {
        try {
            Files.createDirectories(home);
            Files.writeString(
                    in(home),
                    Now.time() + " Cotejo " + Version.current() + " " + ExceptionUtils.getStackTrace(failure),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            return Message.of("dialog.logged").with("error", failure.toString()).with("path", in(home).toString());
        } catch (IOException e) {
            return Message.joining(List.of(ExceptionUtils.getStackTrace(failure)));
        }
    }
}
