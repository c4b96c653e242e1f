package cotejo.rules.market;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.stream.Stream;

/** Monday to Friday, and the weeks of the operator's programmes. */
public final class BusinessDays {
    private BusinessDays() {}

    public static boolean includes(LocalDate day) {
        return day.getDayOfWeek() != DayOfWeek.SATURDAY && day.getDayOfWeek() != DayOfWeek.SUNDAY;
    }

    public static LocalDate after(LocalDate day, int count) {
        return Stream.iterate(day.plusDays(1), each -> each.plusDays(1))
                .filter(BusinessDays::includes)
                .skip(count - 1L)
                .findFirst()
                .orElseThrow();
    }

    /** The Sunday on which a day's week begins. */
    public static LocalDate weekOf(LocalDate day) {
        return day.with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY));
    }

    /** Data for a week's programme is due before 14:00 on the Wednesday before it (NCC-1 1.3.3). */
    public static LocalDateTime weeklyDeadline(LocalDate day) {
        return weekOf(day).minusDays(4).atTime(14, 0);
    }
}
