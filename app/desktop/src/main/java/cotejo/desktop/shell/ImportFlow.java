package cotejo.desktop.shell;

import static java.util.stream.Collectors.toSet;

import cotejo.desktop.session.Results;
import cotejo.desktop.session.Worker;
import cotejo.desktop.widgets.Dialogs;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.sheet.Difference;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.cells.Answers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Takes files from their reading to the case: asks what they leave ambiguous, and shows what they would overwrite. */
final class ImportFlow {
    private static final int MOST_DETAILS = 2_000;

    private final Shell shell;
    private final Worker.Job<List<InputFile>> files;
    private final List<Path> paths;
    private final boolean intoOpenCase;

    private record Read(Import result, Difference difference, List<Message> preview) {}

    ImportFlow(Shell shell, Worker.Job<List<InputFile>> files, List<Path> paths, boolean intoOpenCase) {
        this.shell = shell;
        this.files = files;
        this.paths = paths;
        this.intoOpenCase = intoOpenCase;
    }

    void start() {
        read(Answers.NONE);
    }

    private void read(Answers answers) {
        Results open = shell.session().results().get();
        Snapshot base = intoOpenCase && open != null ? open.review().snapshot() : Snapshot.EMPTY;
        shell.session()
                .worker()
                .run(
                        progress -> {
                            Import result = new Importer(base, answers, progress).read(files.run(progress));
                            Difference difference =
                                    intoOpenCase ? Difference.of(base, result.change()) : new Difference(List.of());
                            return new Read(
                                    result,
                                    difference,
                                    Stream.concat(
                                                    difference.summary().stream(),
                                                    difference.details().limit(MOST_DETAILS))
                                            .toList());
                        },
                        this::accept,
                        refusal -> refused(refusal, answers));
    }

    private void accept(Read read) {
        Import result = read.result();
        if (!intoOpenCase) {
            shell.session().openDraft(result, paths, () -> done(result));
        } else if (read.difference().isEmpty()) {
            shell.dialogs().tell(Message.of("import.nothingNew"), result.notices());
        } else if (read.difference().overwrites()) {
            shell.dialogs()
                    .tell(
                            Message.of("import.preview"),
                            read.preview(),
                            new Dialogs.Option(
                                    "import.accept", () -> shell.session().add(result, () -> done(result))));
        } else {
            shell.session().add(result, () -> done(result));
        }
    }

    private void done(Import result) {
        shell.say(result.message());
        if (!result.notices().isEmpty()) {
            shell.dialogs().tell(Message.of("import.notices"), result.notices());
        }
    }

    private void refused(Refusal refusal, Answers answers) {
        Set<String> causes = refusal.problems().stream()
                .map(problem -> problem.cause().key())
                .collect(toSet());
        List<Dialogs.Option> options = new ArrayList<>();
        if (causes.contains(Answers.DECIMAL_QUESTION)) {
            options.add(new Dialogs.Option(
                    "import.decimalPoint", () -> read(new Answers(Answers.DecimalMark.POINT, answers.clockMark()))));
            options.add(new Dialogs.Option(
                    "import.decimalComma", () -> read(new Answers(Answers.DecimalMark.COMMA, answers.clockMark()))));
        } else if (causes.contains(Answers.CLOCK_QUESTION)) {
            options.add(new Dialogs.Option(
                    "import.clockStart", () -> read(new Answers(answers.decimalMark(), Answers.ClockMark.START))));
            options.add(new Dialogs.Option(
                    "import.clockEnd", () -> read(new Answers(answers.decimalMark(), Answers.ClockMark.END))));
        }
        shell.dialogs()
                .tell(
                        Message.of("import.refused")
                                .with("count", (double) refusal.problems().size()),
                        refusal.problems(),
                        options.toArray(Dialogs.Option[]::new));
    }
}
