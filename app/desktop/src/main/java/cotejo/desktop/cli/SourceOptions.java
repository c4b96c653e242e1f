package cotejo.desktop.cli;

import cotejo.desktop.cases.Cases;
import cotejo.desktop.cases.Loaded;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import cotejo.workbooks.write.Export;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

/** A source, which is a case or a workbook, and the period to review in it. */
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class SourceOptions {
    @CommandLine.Parameters(index = "0", paramLabel = "SOURCE", descriptionKey = "source")
    private Path source;

    @CommandLine.Mixin
    private PeriodOptions period;

    @CommandLine.Mixin
    private ReadingOptions reading;

    /** What was loaded, and its results for the period. */
    record Opened(Loaded loaded, Review review) {
        /** Writes a command's own tables under its account of them, and says where. */
        void export(List<Table<?>> tables, List<Message> account, Path out, Terminal terminal) throws Refusal {
            Export.write(
                    tables,
                    account,
                    review,
                    loaded.provenance(),
                    terminal.texts(),
                    out,
                    terminal.csv(),
                    terminal.progress());
            terminal.say(Message.of("case.written").with("path", out.toString()));
        }
    }

    Path path() {
        return source;
    }

    Opened open(Terminal terminal) throws Refusal, WrongCall {
        period.check();
        Loaded loaded = load(source, terminal);
        return new Opened(loaded, period.review(loaded.snapshot()));
    }

    /** For a command that adds to a source that is a case. */
    Opened open(CaseFile file) throws WrongCall {
        period.check();
        return new Opened(Loaded.of(file), period.review(file.snapshot()));
    }

    void defaultTo(Span span) {
        period.defaultTo(span);
    }

    void requireOtherThan(Path target) throws WrongCall, IOException {
        if (Files.exists(target) && Files.exists(source) && Files.isSameFile(target, source)) {
            throw new WrongCall(Message.of("cli.overwritesSource"));
        }
    }

    Loaded load(Path path, Terminal terminal) throws Refusal, WrongCall {
        if (!CaseFile.isCase(path)) {
            return Loaded.of(reading.read(List.of(path), Snapshot.EMPTY, terminal));
        }
        return Loaded.of(terminal.holding(Cases.openReadOnly(path)));
    }
}
