package cotejo.desktop.cli;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import java.io.IOException;
import java.nio.file.Path;

/** One command. It ends normally when done, and says why when it cannot be. */
abstract class Subcommand {
    abstract void run(Terminal terminal) throws Refusal, WrongCall, IOException;

    /** The exit status once it has run. */
    int status() {
        return 0;
    }

    static Path requireCase(Path path) throws WrongCall {
        if (!CaseFile.isCase(path)) {
            throw new WrongCall(Message.of("cli.notACase").with("path", path.toString()));
        }
        return path;
    }
}
