package cotejo.desktop.cli;

import cotejo.desktop.cases.Now;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The period to review: the one given, else the latest month with data. */
final class PeriodOptions {
    @CommandLine.Option(names = "--month", paramLabel = "yyyy-mm")
    private @Nullable YearMonth month;

    @CommandLine.Option(names = "--day", paramLabel = "yyyy-mm-dd")
    private @Nullable LocalDate day;

    @CommandLine.Option(names = "--year", paramLabel = "yyyy")
    private @Nullable Year year;

    void check() throws WrongCall {
        if (given().size() > 1) {
            throw new WrongCall(Message.of("cli.onePeriod"));
        }
    }

    Review review(Snapshot snapshot) {
        return new Review(
                snapshot,
                given().stream()
                        .findFirst()
                        .orElseGet(() -> Review.defaultSpan(snapshot, Now.time().toLocalDate())));
    }

    /** Makes a period of the day that a key begins with, unless the call gave one. */
    void defaultTo(Span span) {
        if (given().isEmpty()) {
            month = YearMonth.from(span.first());
        }
    }

    private List<Span> given() {
        return Stream.<Optional<? extends Span>>of(
                        Optional.ofNullable(month).map(Span.OneMonth::new),
                        Optional.ofNullable(day).map(Span.OneDay::new),
                        Optional.ofNullable(year).map(seasonal -> new Span.SeasonalYear(seasonal.getValue())))
                .<Span>flatMap(Optional::stream)
                .toList();
    }
}
