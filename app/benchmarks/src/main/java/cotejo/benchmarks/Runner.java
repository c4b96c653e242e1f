package cotejo.benchmarks;

import static java.util.stream.Collectors.toCollection;

import cotejo.dispatch.result.Dispatch;
import cotejo.dispatch.sddp.Simulator;
import cotejo.dispatch.solver.Ending;
import cotejo.dispatch.source.Horizon;
import cotejo.dispatch.source.Setup;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.explain.Origin;
import cotejo.rules.fastreserve.RraText;
import cotejo.rules.filing.Diagnosis;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.market.Span;
import cotejo.rules.review.OperationChecks;
import cotejo.rules.review.Review;
import cotejo.rules.scenario.Overrides;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Difference;
import cotejo.rules.sheet.Memory;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Field;
import cotejo.rules.table.Table;
import cotejo.rules.text.Language;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.store.CaseFile;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.Reading;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Runs one workload and prints the seconds of each run. */
final class Runner {
    private static final Texts TEXTS = Texts.in(Language.ES);
    private static final LocalDateTime NOW = LocalDateTime.of(2030, 1, 1, 0, 0);

    private final Workload workload;
    private final Path input;

    private Runner(Workload workload, Path input) {
        this.workload = workload;
        this.input = input;
    }

    public static void main(String[] arguments) throws Exception {
        new Runner(Workload.valueOf(arguments[0]), Path.of(arguments[1])).run();
    }

    private void run() throws Exception {
        switch (workload) {
            case PEER -> time(() -> Peer.read(input));
            case MONTH -> time(() -> months(List.of(input)));
            case STATEMENT -> statement();

            case DIAGNOSIS -> diagnosis();
            case DISPATCH_DAY, DISPATCH_WEEK -> dispatch();
            case SIMULATION -> simulation();
            case OPERATION -> operation();
            case YEAR -> time(() -> months(Copies.in(input)));
            case STORE_YEAR -> time(() -> store(Copies.in(input)));
            case OPEN_YEAR -> time(() -> open(month -> month));
            case REVIEW_YEAR -> time(() -> open(Span::seasonalYear));
            case PROGRAMMES -> time(() -> store(List.of(input)));
        }
    }

    /** The work returns how much it produced, so that doing nothing cannot pass for speed. */
    private void time(Callable<Long> work) throws Exception {
        for (int run = 0; run < workload.runs(); run++) {
            long start = System.nanoTime();
            if (work.call() == 0) {
                throw new IllegalStateException(workload + " produced nothing");
            }
            System.out.println((System.nanoTime() - start) / 1e9);
        }
    }

    private static long months(List<Path> workbooks) throws Refusal {
        Snapshot snapshot = Snapshot.EMPTY;
        for (Path workbook : workbooks) {
            snapshot = snapshot.with(read(workbook, snapshot).change());
        }
        YearMonth last = Copies.latestMonth(snapshot);
        long values = 0;
        for (int back = 0; back < workbooks.size(); back++) {
            values += values(new Review(snapshot, new Span.OneMonth(last.minusMonths(back))));
        }
        return values;
    }

    private long store(List<Path> imports) throws Refusal {
        long sheets = 0;
        CaseFile.create(caseOfInput()).close();
        try (CaseFile file = CaseFile.openInPart(caseOfInput(), CaseFile.Supplement.NONE, Memory.NONE)) {
            for (Path path : imports) {
                Import read = read(path, file.snapshot());
                sheets += Difference.of(file.snapshot(), read.change()).sheets().size();
                file.importFiles(read.change(), read.files(), NOW, Progress.SILENT);
            }
        }
        return sheets;
    }

    private long open(UnaryOperator<Span> period) throws Refusal {
        try (CaseFile file = CaseFile.openInPart(caseOfInput(), CaseFile.Supplement.NONE, Memory.NONE)) {
            Span month = new Span.OneMonth(Copies.latestMonth(file.snapshot()));
            return values(new Review(file.snapshot(), period.apply(month)));
        }
    }

    /** Every service is computed anew each time; only the rows read are kept. */
    private void statement() throws Exception {
        Snapshot snapshot = Snapshot.EMPTY.with(read(input, Snapshot.EMPTY).change());
        Span month = new Span.OneMonth(Copies.latestMonth(snapshot));
        time(() -> values(new Table<>(StatementLine.TABLE, new Review(snapshot, month).statement())));
    }

    /** The filing shares the fast reserve by the 2013 text, ignores the RRO failures, and overpays one forced generator. */
    private void diagnosis() throws Exception {
        Snapshot inputs = Snapshot.EMPTY.with(read(input, Snapshot.EMPTY).change());
        Span month = new Span.OneMonth(Copies.latestMonth(inputs));
        List<StatementLine> lines = new Review(
                        Overrides.text(inputs.with(Change.removing(inputs.rows(RroFailures.SHEET))), RraText.OF_2013),
                        month)
                .statement();
        StatementLine overpaid = lines.stream()
                .filter(line -> line.concept() == Concept.FORCED_PAYMENT)
                .findFirst()
                .orElse(null);
        Origin origin = new Origin.Supposed();
        Snapshot filed = inputs.with(Change.putting(lines.stream()
                .filter(line -> line.amount().isKnown())
                .map(line -> Row.of(FiledStatement.SHEET)
                        .set(MonthlyPrices.MONTH, line.month(), origin)
                        .set(Participants.PARTICIPANT, line.participant(), origin)
                        .set(FiledStatement.CONCEPT, line.concept().code(), origin)
                        .set(FiledStatement.AMOUNT, line.amount().value() + (line.equals(overpaid) ? 731.4 : 0), origin)
                        .build())
                .toList()));
        time(() -> {
            Diagnosis diagnosis = new Diagnosis(new Review(filed, month));
            System.err.println(TEXTS.word(diagnosis.summary()));
            return (long) diagnosis.roots().size();
        });
    }

    /** From the rows read to every table, with the child's start. A week begins on the month's second Sunday. */
    private void dispatch() throws Exception {
        Snapshot inputs = Snapshot.EMPTY.with(read(input, Snapshot.EMPTY).change());
        YearMonth month = Copies.latestMonth(inputs);
        Horizon horizon = workload == Workload.DISPATCH_DAY
                ? Horizon.day(Setup.daysIn(inputs, new Span.OneMonth(month)).get(0))
                : Horizon.week(month.atDay(1).with(TemporalAdjusters.dayOfWeekInMonth(2, DayOfWeek.SUNDAY)));
        long[] resident = new long[1];
        time(() -> {
            Dispatch dispatch = Dispatch.of(
                    inputs,
                    horizon,
                    Dispatch.goalFor(horizon),
                    stage -> resident[0] = Math.max(resident[0], peakMegabytes()));
            System.err.printf(
                    Locale.ROOT,
                    "%s: gap %.3f %%, %d MB resident at most with the solver%n",
                    input.getFileName(),
                    dispatch.summary().gap().value(),
                    resident[0]);
            return dispatch.summary().ending() == Ending.PROVEN
                            && dispatch.breaches(false).isEmpty()
                    ? 1L
                    : 0;
        });
    }

    /** Each run has the month's settlement at hand, as the window does, and makes every row and finding of these checks anew. */
    private void operation() throws Exception {
        Snapshot snapshot = Snapshot.EMPTY.with(read(input, Snapshot.EMPTY).change());
        Span month = new Span.OneMonth(Copies.latestMonth(snapshot));
        Iterator<Review> settled = Stream.generate(() -> new Review(snapshot, month))
                .limit(workload.runs())
                .map(review -> {
                    review.statement();
                    review.spinningReserve();
                    return review;
                })
                .collect(toCollection(ArrayDeque::new))
                .iterator();
        time(() -> {
            Review review = settled.next();
            settled.remove();
            return OperationChecks.TABLES.stream()
                    .mapToLong(entry -> entry.of(review).rows().size())
                    .sum();
        });
    }

    /** From the rows read to the efficient firm offer, with the results written to a case. */
    private void simulation() throws Exception {
        inACase(file -> time(() -> {
            Span.SeasonalYear year = new Span.OneMonth(Copies.latestMonth(file.snapshot())).seasonalYear();
            file.edit(Simulator.simulate(file.snapshot(), year, NOW, Progress.SILENT), NOW);
            long known = new Review(file.snapshot(), year)
                    .capacity().efficientOffers().stream()
                            .filter(offer -> offer.efficient().isKnown())
                            .count();
            System.err.printf(Locale.ROOT, "%d MB resident at most%n", peakMegabytes());
            return known;
        }));
    }

    private interface CaseWork {
        void on(CaseFile file) throws Exception;
    }

    private void inACase(CaseWork work) throws Exception {
        Path folder = Files.createTempDirectory("cotejo-bench");
        try (CaseFile file = CaseFile.create(folder.resolve("input" + CaseFile.EXTENSION))) {
            Import read = read(input, Snapshot.EMPTY);
            file.importFiles(read.change(), read.files(), NOW, Progress.SILENT);
            work.on(file);
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    /** Of this process and its children, where the system tells it as Linux does. */
    private static long peakMegabytes() {
        return Stream.concat(
                        Stream.of(ProcessHandle.current()),
                        ProcessHandle.current().children())
                .mapToLong(Launched::peakMegabytes)
                .sum();
    }

    private Path caseOfInput() {
        return input.resolveSibling(input.getFileName() + CaseFile.EXTENSION);
    }

    private static Import read(Path path, Snapshot base) throws Refusal {
        return Importer.read(InputFiles.load(List.of(path)), base, Reading.PLAIN, Progress.SILENT);
    }

    /** Every cell of every table, with its messages worded. */
    private static long values(Review review) {
        return Catalogue.filled(review).stream()
                .mapToLong(table -> values(table))
                .sum();
    }

    private static <R> long values(Table<R> table) {
        long count = 0;
        for (R row : table.rows()) {
            for (Field<R> field : table.declaration().fields()) {
                Object value = field.valueOf(row);
                count += value == null
                                || (value instanceof Message message
                                        && TEXTS.word(message).isEmpty())
                        ? 0
                        : 1;
            }
        }
        return count;
    }
}
