package cotejo.rules.longterm;

import cotejo.rules.market.Span;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/** One week of a study, numbered from 1 through its two seasonal years. A year's last week runs to 30 April. */
public record Stage(int number, LocalDate first, LocalDate last) {
    public static final int IN_A_YEAR = 52;

    public static List<Stage> of(Span.SeasonalYear year) {
        return IntStream.range(0, 2 * IN_A_YEAR)
                .mapToObj(index -> {
                    Span own = year.shifted(index / IN_A_YEAR);
                    LocalDate first = own.first().plusWeeks(index % IN_A_YEAR);
                    return new Stage(index + 1, first, (index + 1) % IN_A_YEAR == 0 ? own.last() : first.plusDays(6));
                })
                .toList();
    }

    public boolean isInFirstYear() {
        return number <= IN_A_YEAR;
    }

    int week() {
        return (number - 1) % IN_A_YEAR + 1;
    }

    public int days() {
        return (int) ChronoUnit.DAYS.between(first, last) + 1;
    }

    LocalDate middle() {
        return first.plusDays(3);
    }

    /** The same day of the first year, whose maintenance and harvests the second repeats. */
    LocalDate inFirstYear(LocalDate day) {
        return isInFirstYear() ? day : day.minusYears(1);
    }
}
