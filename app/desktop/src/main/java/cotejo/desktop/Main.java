package cotejo.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;

import cotejo.desktop.cases.ClassArchive;
import cotejo.desktop.cli.CommandLineApp;
import cotejo.desktop.shell.Workbench;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/** Starts Cotejo. It does not extend {@code Application}, so that JavaFX runs from the class path and only when needed. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        if (arguments.length > 1) {
            prepare();
        }
        PrintWriter out = new PrintWriter(new OutputStreamWriter(new StandardOutput(), UTF_8));
        PrintWriter err =
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true);
        int status = CommandLineApp.run(arguments, out, err, (source, language) -> Workbench.start(source, language));

        ClassArchive.refreshApart();
        System.exit(status);
    }

    /** On another core while the call is parsed: a command that is given a file will need the sheets and the texts. */
    private static void prepare() {
        Thread thread = new Thread(
                () -> {
                    Texts.in(Language.ES);
                    Catalogue.sheet("");
                },
                "cotejo-prepare");
        thread.setDaemon(true);
        thread.start();
    }
}
