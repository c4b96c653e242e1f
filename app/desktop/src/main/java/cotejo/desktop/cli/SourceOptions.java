package cotejo.desktop.cli;

import cotejo.desktop.cases.Loaded;
import cotejo.desktop.cases.Now;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A source, which is a case or a workbook, and the period to review in it. */
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class SourceOptions {
    @CommandLine.Parameters(index = "0", paramLabel = "SOURCE", descriptionKey = "source")
    private Path source;

    @CommandLine.Option(names = "--month", paramLabel = "yyyy-mm")
    private @Nullable YearMonth month;

    @CommandLine.Option(names = "--day", paramLabel = "yyyy-mm-dd")
    private @Nullable LocalDate day;

    @CommandLine.Option(names = "--year", paramLabel = "yyyy")
    private @Nullable Year year;

    @CommandLine.Mixin
    private ReadingOptions reading;

    /** What was loaded, and its results for the period. */
    record Opened(Loaded loaded, Review review) {}

    Path path() {
        return source;
    }

    Opened open(Terminal terminal) throws Refusal, WrongCall {
        List<Span> spans = new ArrayList<>();
        Optional.ofNullable(month).map(Span.OneMonth::new).ifPresent(spans::add);
        Optional.ofNullable(day).map(Span.OneDay::new).ifPresent(spans::add);
        Optional.ofNullable(year)
                .map(seasonal -> new Span.SeasonalYear(seasonal.getValue()))
                .ifPresent(spans::add);
        if (spans.size() > 1) {
            throw new WrongCall(Message.of("cli.onePeriod"));
        }
        Loaded loaded = load(terminal);
        Span span = spans.isEmpty()
                ? Review.defaultSpan(loaded.snapshot(), Now.time().toLocalDate())
                : spans.get(0);
        return new Opened(loaded, new Review(loaded.snapshot(), span));
    }

    /** Makes a period of the day that a key begins with, unless the call gave one. */
    void defaultTo(Span span) {
        if (month == null && day == null && year == null) {
            month = YearMonth.from(span.first());
        }
    }

    private Loaded load(Terminal terminal) throws Refusal, WrongCall {
        if (!CaseFile.isCase(source)) {
            return Loaded.of(reading.read(List.of(source), Snapshot.EMPTY, terminal));
        }
        try (CaseFile file = CaseFile.openReadOnly(source)) {
            return Loaded.of(file);
        }
    }
}
