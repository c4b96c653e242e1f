package cotejo.desktop;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.StepWording;
import cotejo.rules.explain.Substance;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Field;
import cotejo.rules.table.Table;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.Reading;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Words what a review shows, in both languages, and keeps whatever was meant only for programs. */
final class ReaderScan {
    /** Codes, flags, commands, ISO dates, long decimals, roundings and the inside of a Java object. */
    static final Pattern MACHINE = Pattern.compile(
            "\\b[a-z][a-z0-9]*_[a-z0-9_]+\\b|(?<![\\w-])--[a-z]+|\\bcotejo [a-z]+"
                    + "|\\b\\d{4}-(0\\d|1[0-2])\\b|(?<![\\d.])[1-9][\\d,]*\\.\\d{5,}|\\b0\\.[1-9]\\d{4,}|round\\(|\\w\\[\\w+=|\\[\\[");

    /** What the user named, and the exact text that a draw hashes. */
    private static final Pattern OWN =
            Pattern.compile("[^\\s,]+\\.(xlsx?|csv|zip)|AMM_\\w+|precio_combustible|\\S+\\|\\S+");

    private static final int ROWS_READ = 400;
    private static final int ROWS_EXPLAINED = 25;
    private static final int OPERANDS_OPENED = 6;

    private final Map<String, String> leaks = new TreeMap<>();
    private final Set<List<?>> opened = new HashSet<>();
    private int worded;

    ReaderScan(List<Path> files) throws Refusal {
        Import read = imported(files);
        read.notices().forEach(notice -> both(texts -> check("notice", texts.word(notice))));
        Review review = reviewOf(read);
        Catalogue.filled(review).forEach(this::read);
        Remuneration.likeliest(review)
                .ifPresent(participant -> new Remuneration(review, participant)
                        .tables(Optional.empty())
                        .forEach(this::read));
    }

    static Import imported(List<Path> files) throws Refusal {
        return Importer.read(InputFiles.load(files, Progress.SILENT), Snapshot.EMPTY, Reading.PLAIN, Progress.SILENT);
    }

    static Review reviewOf(Import read) {
        Snapshot snapshot = Snapshot.EMPTY.with(read.change());
        return new Review(snapshot, Review.defaultSpan(snapshot, LocalDate.EPOCH));
    }

    /** One example for each place. */
    Map<String, String> leaks() {
        return leaks;
    }

    int worded() {
        return worded;
    }

    private <R> void read(Table<R> table) {
        List<R> rows = table.rows();
        for (Field<R> field : table.declaration().fields()) {
            String place = table.declaration().name() + "." + field.name();
            for (int index = 0; index < rows.size(); index += 1 + rows.size() / ROWS_READ) {
                Object cell = field.shown(rows.get(index));
                if (!(cell instanceof Number)) {
                    both(texts -> check(place, texts.word(cell)));
                }
                if (cell instanceof Sheet sheet) {
                    leaks.put(place, "what a sheet is for, in place of its name: " + sheet);
                }
            }
            for (int index = 0; index < rows.size(); index += 1 + rows.size() / ROWS_EXPLAINED) {
                field.explain(rows.get(index)).ifPresent(this::open);
            }
        }
    }

    private void open(Step asked) {
        Step step = Substance.of(asked);
        if (!opened.add(List.of(
                step.term(),
                step.notes().stream().map(note -> note.key()).toList(),
                step.about().stream()
                        .map(part -> part == null ? "" : part.getClass())
                        .toList(),
                step.clause(),
                step.result().map(Object::getClass)))) {
            return;
        }
        both(texts -> {
            StepWording wording = new StepWording(step, texts);
            Stream.of(List.of(wording.sentence(), wording.about()), wording.formula(), wording.notes())
                    .flatMap(List::stream)
                    .forEach(line -> check("why " + step.term().key(), line));
        });
        step.operands().stream().limit(OPERANDS_OPENED).forEach(this::open);
    }

    private static void both(Consumer<Texts> reading) {
        Stream.of(Language.values()).map(Texts::in).forEach(reading);
    }

    private void check(String place, String text) {
        worded++;
        Matcher leak = MACHINE.matcher(OWN.matcher(text).replaceAll(""));
        if (leak.find()) {
            leaks.putIfAbsent(place, leak.group() + " in: " + text);
        }
    }
}
