package cotejo.rules.market;

import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** The period under review: a day, a month or a seasonal year. It always lies within one seasonal year. */
public sealed interface Span extends Worded {
    LocalDate first();

    LocalDate last();

    /** The span of the same kind, {@code steps} later. */
    Span shifted(int steps);

    default boolean contains(LocalDate day) {
        return !day.isBefore(first()) && !day.isAfter(last());
    }

    default List<LocalDate> days() {
        return first().datesUntil(last().plusDays(1)).toList();
    }

    /** The months that the span touches. */
    default List<YearMonth> months() {
        return days().stream().map(YearMonth::from).distinct().toList();
    }

    default SeasonalYear seasonalYear() {
        return SeasonalYear.containing(first());
    }

    /** One day. */
    record OneDay(LocalDate day) implements Span {
        @Override
        public LocalDate first() {
            return day;
        }

        @Override
        public LocalDate last() {
            return day;
        }

        @Override
        public Span shifted(int steps) {
            return new OneDay(day.plusDays(steps));
        }

        @Override
        public Message message() {
            return Message.joining(List.of(day));
        }
    }

    /** One calendar month. */
    record OneMonth(YearMonth month) implements Span {
        @Override
        public LocalDate first() {
            return month.atDay(1);
        }

        @Override
        public LocalDate last() {
            return month.atEndOfMonth();
        }

        @Override
        public Span shifted(int steps) {
            return new OneMonth(month.plusMonths(steps));
        }

        @Override
        public Message message() {
            return Message.joining(List.of(month));
        }
    }

    /** 1 May of {@code year} to 30 April of the next. */
    record SeasonalYear(int year) implements Span {
        public static SeasonalYear containing(LocalDate day) {
            return new SeasonalYear(day.minusMonths(4).getYear());
        }

        @Override
        public LocalDate first() {
            return LocalDate.of(year, 5, 1);
        }

        @Override
        public LocalDate last() {
            return LocalDate.of(year + 1, 4, 30);
        }

        @Override
        public Span shifted(int steps) {
            return new SeasonalYear(year + steps);
        }

        @Override
        public Message message() {
            return Message.of("text.seasonalYear").with("year", year).with("next", year + 1);
        }
    }
}
