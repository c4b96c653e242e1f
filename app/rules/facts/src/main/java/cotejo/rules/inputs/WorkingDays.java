package cotejo.rules.inputs;

import static java.util.stream.Collectors.toSet;

import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Origin;
import cotejo.rules.market.BusinessDays;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Monday to Friday, less Guatemala's public holidays as the case amends them. */
public final class WorkingDays {
    private static final Origin LABOUR_CODE = new Origin.ByDefault(Message.of("source.holidays"), false);
    private static final List<Integer> HOLY_WEEK = List.of(-3, -2, -1);

    private final Snapshot snapshot;
    private final Set<MonthDay> fixed;

    public WorkingDays(Snapshot snapshot) {
        this.snapshot = snapshot;
        this.fixed = Stream.of(Defaults.on("feriados", LocalDate.MAX)
                        .orElseThrow()
                        .value()
                        .split(", ", -1))
                .map(day -> MonthDay.parse("--" + day))
                .collect(toSet());
    }

    public boolean includes(LocalDate day) {
        return BusinessDays.includes(day) && holiday(day).isEmpty();
    }

    /** What makes the day a holiday, if it is one. */
    public Optional<Fact> holiday(LocalDate day) {
        Optional<Row> amended = Days.on(snapshot, Holidays.SHEET, day).stream().findFirst();
        boolean off = amended.map(row -> row.get(Holidays.OFF))
                .orElseGet(() -> fixed.contains(MonthDay.from(day))
                        || HOLY_WEEK.contains((int) ChronoUnit.DAYS.between(easter(day.getYear()), day)));
        return off
                ? Optional.of(new Fact(
                        Holidays.OFF.term(),
                        List.of(),
                        day,
                        amended.flatMap(row -> row.origin(Common.DAY)).orElse(LABOUR_CODE)))
                : Optional.empty();
    }

    public LocalDate after(LocalDate day, int count) {
        return Stream.iterate(day.plusDays(1), each -> each.plusDays(1))
                .filter(this::includes)
                .skip(count - 1L)
                .findFirst()
                .orElseThrow();
    }

    public LocalDate lastOf(YearMonth month) {
        return Stream.iterate(month.atEndOfMonth(), each -> each.minusDays(1))
                .filter(this::includes)
                .findFirst()
                .orElseThrow();
    }

    /** Gauss's rule for the Gregorian calendar, in Lichtenberg's form. */
    private static LocalDate easter(int year) {
        int century = year / 100;
        int moonShift = 15 + (3 * century + 3) / 4 - (8 * century + 13) / 25;
        int sunShift = 2 - (3 * century + 3) / 4;
        int cycle = year % 19;
        int seed = (19 * cycle + moonShift) % 30;
        int fullMoon = 21 + seed - (seed + cycle / 11) / 29;
        int firstSunday = 7 - (year + year / 4 + sunShift) % 7;
        return LocalDate.of(year, 3, 1).plusDays(fullMoon + 7L - (fullMoon - firstSunday) % 7 - 1);
    }
}
