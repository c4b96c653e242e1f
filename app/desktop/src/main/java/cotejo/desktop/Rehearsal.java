package cotejo.desktop;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.cli.CommandLineApp;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** Runs the everyday commands on samples, so that Java can list the classes worth archiving. It leaves nothing behind. */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Path scratch = Files.createTempDirectory("cotejo-rehearsal");
        System.setProperty("cotejo.home", scratch.toString());
        try {
            runIn(scratch);
        } finally {
            FileUtils.deleteQuietly(scratch.toFile());
        }
    }

    static void runIn(Path scratch) throws IOException {
        String programme = sample("programa-2025-04-02.xlsx", scratch);
        String month = sample("operacion-2025-03.xlsx", scratch);
        String file = scratch.resolve("caso.cotejo").toString();
        run("import", file, programme);
        run("review", file, "--workbook", scratch.resolve("revision.xlsx").toString());
        run("export", month, scratch.resolve("tablas").toString());
    }

    private static String sample(String name, Path scratch) throws IOException {
        try (InputStream in = requireNonNull(Rehearsal.class.getResourceAsStream("/cotejo/sample-workbooks/" + name))) {
            Files.copy(in, scratch.resolve(name));
        }
        return scratch.resolve(name).toString();
    }

    private static void run(String... call) throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        if (CommandLineApp.run(call, nowhere, nowhere, (source, language) -> {}) != 0) {
            throw new IOException("Refused: " + String.join(" ", call));
        }
    }
}
