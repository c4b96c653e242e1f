package cotejo.desktop.shell;

import static java.util.stream.Collectors.toSet;

import cotejo.desktop.assistant.MappingAssistant;
import cotejo.desktop.cases.Home;
import cotejo.desktop.cases.ImportPlan;
import cotejo.desktop.session.Results;
import cotejo.desktop.session.Worker;
import cotejo.desktop.widgets.Dialogs;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.Reading;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.mapping.MappingProfile;
import cotejo.workbooks.mapping.ProfileFolder;
import cotejo.workbooks.own.Mapping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes files from their reading to the case: asks what they leave ambiguous, and shows what they would overwrite. */
final class ImportFlow {
    private static final int MOST_DETAILS = 1_500;

    /** Refusals that a mapping could answer. */
    private static final Set<String> MAPPABLE = Set.of(
            "read.nothingKnown",
            "read.missingColumn",
            "read.missingColumnNear",
            "bad.reference",
            "read.negative",
            "read.unitForCode");

    private final Shell shell;
    private final Worker.Job<Bundle> files;
    private final List<Path> paths;
    private final boolean intoOpenCase;
    private final @Nullable Results target;
    private Runnable onOpened = () -> {};
    private @Nullable Sheet expected;

    private record Planned(ImportPlan plan, List<Message> preview) {}

    ImportFlow(Shell shell, Worker.Job<Bundle> files, List<Path> paths, boolean intoOpenCase) {
        this.shell = shell;
        this.files = files;
        this.paths = paths;
        this.intoOpenCase = intoOpenCase;
        this.target = intoOpenCase ? shell.session().results().get() : null;
    }

    void start() {
        read(Reading.PLAIN);
    }

    /** {@code then} runs once the new case is open. */
    void start(Runnable then) {
        onOpened = then;
        start();
    }

    void startExpecting(Sheet sheet) {
        expected = sheet;
        start();
    }

    void startWithAssistant() {
        MappingAssistant.start(
                shell,
                files,
                base(),
                (file, sheetName, profile) -> new ImportFlow(
                                shell, progress -> Bundle.of(file), List.of(), intoOpenCase)
                        .read(new Reading(Answers.NONE, List.of(), profile, sheetName)));
    }

    private void read(Reading reading) {
        Snapshot base = base();
        ProfileFolder profiles = Home.profiles(shell.session().settings().home());
        shell.session()
                .worker()
                .run(
                        progress -> {
                            Reading withSaved = new Reading(
                                    reading.answers(), profiles.all(), reading.chosen(), reading.onlySheet());
                            ImportPlan plan = ImportPlan.of(
                                    Importer.read(files.run(progress), base, withSaved, progress), base, false);
                            return new Planned(plan, plan.preview(MOST_DETAILS));
                        },
                        this::accept,
                        refusal -> refused(refusal, reading));
    }

    private void accept(Planned planned) {
        ImportPlan plan = planned.plan();
        Import read = plan.read();
        if (!intoOpenCase) {
            shell.session().openDraft(read, paths, () -> done(read));
        } else if (!plan.leftBehind().isEmpty()) {
            shell.dialogs()
                    .tell(
                            Message.of("import.preview"),
                            Stream.concat(Stream.of(plan.leftBehindNotice()), planned.preview().stream())
                                    .toList(),
                            new Dialogs.Option("import.acceptKeeping", () -> add(read)),
                            new Dialogs.Option("import.acceptRemoving", () -> add(read.removing(plan.leftBehind()))));
        } else if (plan.difference().isEmpty()) {
            shell.dialogs().tell(Message.of("import.nothingNew"), read.notices());
        } else if (plan.difference().overwrites()) {
            shell.dialogs()
                    .tell(
                            Message.of("import.preview"),
                            planned.preview(),
                            new Dialogs.Option("import.accept", () -> add(read)));
        } else {
            add(read);
        }
    }

    private void add(Import read) {
        shell.session().add(read, Objects.requireNonNull(target), () -> done(read));
    }

    private void done(Import read) {
        onOpened.run();
        shell.say(read.message());
        if (!read.notices().isEmpty()) {
            shell.dialogs().tell(Message.of("import.notices"), read.notices());
        }
    }

    private void refused(Refusal refusal, Reading reading) {
        Set<String> causes = refusal.problems().stream().map(Problem::code).collect(toSet());
        if (expected != null && reading.chosen() == null && causes.contains("read.nothingKnown")) {
            read(new Reading(
                    reading.answers(),
                    List.of(),
                    new MappingProfile(expected.name(), expected, Mapping.NONE, Answers.NONE),
                    null));
            return;
        }
        Function<Answers, Runnable> answering =
                answers -> () -> read(reading.answering(answers.over(reading.answers())));
        List<Dialogs.Option> options = new ArrayList<>();
        if (causes.contains(Answers.DECIMAL_QUESTION)) {
            options.add(new Dialogs.Option(
                    "import.decimalPoint", answering.apply(new Answers(Answers.DecimalMark.POINT, null))));
            options.add(new Dialogs.Option(
                    "import.decimalComma", answering.apply(new Answers(Answers.DecimalMark.COMMA, null))));
        } else if (causes.contains(Answers.CLOCK_QUESTION)) {
            options.add(new Dialogs.Option(
                    "import.clockStart", answering.apply(new Answers(null, Answers.ClockMark.START))));
            options.add(
                    new Dialogs.Option("import.clockEnd", answering.apply(new Answers(null, Answers.ClockMark.END))));
        } else if (causes.contains(Answers.DATES_QUESTION) || causes.contains(Answers.SWAP_QUESTION)) {
            boolean typed = causes.contains(Answers.DATES_QUESTION);
            options.add(new Dialogs.Option(
                    typed ? "import.dayFirst" : "import.keepDates",
                    answering.apply(new Answers(null, null, Answers.DateOrder.DMY, null))));
            options.add(new Dialogs.Option(
                    typed ? "import.monthFirst" : "import.swapDates",
                    answering.apply(new Answers(null, null, Answers.DateOrder.MDY, null))));
        } else if (reading.answers().unit() == null
                && (causes.contains(Answers.UNIT_QUESTION) || causes.contains(Answers.SIZE_QUESTION))) {
            options.add(new Dialogs.Option(
                    "import.inKilo", answering.apply(new Answers(null, null, null, Answers.ValueUnit.KWH))));
            options.add(new Dialogs.Option(
                    "import.inMega", answering.apply(new Answers(null, null, null, Answers.ValueUnit.MWH))));
            options.add(new Dialogs.Option("import.useAssistant", this::startWithAssistant));
        } else if (!Collections.disjoint(causes, MAPPABLE)) {
            options.add(new Dialogs.Option("import.useAssistant", this::startWithAssistant));
        }
        shell.dialogs()
                .tell(
                        options.size() > 1
                                ? Message.of("import.question")
                                : Message.of("import.refused").with("count", (double)
                                        refusal.problems().size()),
                        refusal.problems(),
                        options.toArray(Dialogs.Option[]::new));
    }

    private Snapshot base() {
        return target != null ? target.review().snapshot() : Snapshot.EMPTY;
    }
}
