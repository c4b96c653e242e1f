package cotejo.desktop.cli;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.cells.Answers;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The options that answer what a file leaves ambiguous. */
final class ReadingOptions {
    @CommandLine.Option(names = "--decimal", paramLabel = "point|comma")
    private Answers.@Nullable DecimalMark decimalMark;

    @CommandLine.Option(names = "--clock", paramLabel = "start|end")
    private Answers.@Nullable ClockMark clockMark;

    Import read(List<Path> files, Snapshot base, Terminal terminal) throws Refusal {
        Import read = new Importer(base, new Answers(decimalMark, clockMark), terminal.progress())
                .read(InputFiles.load(files));
        terminal.notices(read.notices());
        return read;
    }
}
