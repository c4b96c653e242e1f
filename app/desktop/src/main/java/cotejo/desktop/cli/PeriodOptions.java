package cotejo.desktop.cli;

import cotejo.desktop.cases.Now;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The period to review: the one given, else the latest month with data. */
final class PeriodOptions {
    private static final Pattern TWO_YEARS = Pattern.compile("[\\p{L} ]*(\\d{4})[-–/](\\d{4})");

    @CommandLine.Option(names = "--month", paramLabel = "yyyy-mm")
    private @Nullable YearMonth month;

    @CommandLine.Option(names = "--day", paramLabel = "yyyy-mm-dd")
    private @Nullable LocalDate day;

    @CommandLine.Option(names = "--year", paramLabel = "yyyy")
    private @Nullable Year year;

    /** Lets every option take a month, a day or a seasonal year as the window shows it. Call it once the commands are added. */
    static CommandLine readAsShown(CommandLine line) {
        return line.registerConverter(YearMonth.class, text -> parse(text, YearMonth::parse, ValueType.MONTH))
                .registerConverter(LocalDate.class, text -> parse(text, LocalDate::parse, ValueType.DATE))
                .registerConverter(Year.class, PeriodOptions::seasonalYear);
    }

    private static <T> T parse(String text, Function<String, T> iso, ValueType<T> shown) throws BadValue {
        try {
            return iso.apply(text);
        } catch (DateTimeParseException e) {
            return shown.parse(text);
        }
    }

    private static Year seasonalYear(String text) {
        Matcher years = TWO_YEARS.matcher(text);
        boolean consecutive =
                years.matches() && Integer.parseInt(years.group(1)) + 1 == Integer.parseInt(years.group(2));
        return Year.parse(consecutive ? years.group(1) : text);
    }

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
