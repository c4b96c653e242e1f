package cotejo.rules.longterm;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.RegionalExports;
import cotejo.rules.market.BusinessDays;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** NCC-2 2.2.1: the exports of whichever of the last three calendar years had most, as a flat power in each stage. */
final class Exports {
    private static final int YEARS = 3;
    private static final double HOURS_IN_A_WEEK = 168;

    private final Map<LocalDate, Row> weeks;
    private final Span.SeasonalYear year;
    private final int chosen;

    Exports(Market market, Span.SeasonalYear year) {
        this.year = year;
        this.weeks = market.snapshot().rows(RegionalExports.SHEET).stream()
                .collect(toMap(row -> row.get(Common.WEEK), row -> row));
        this.chosen = IntStream.range(year.year() - YEARS, year.year())
                .boxed()
                .max(Comparator.<Integer>comparingDouble(past -> sundaysOf(past)
                                .flatMap(week -> Stream.ofNullable(weeks.get(week)))
                                .mapToDouble(row -> row.get(RegionalExports.DAILY))
                                .sum())
                        .thenComparing(past -> past))
                .orElseThrow();
    }

    /** A year with a week missing might have been the largest. */
    void require(MissingInputs lacks) {
        IntStream.range(year.year() - YEARS, year.year())
                .boxed()
                .flatMap(Exports::sundaysOf)
                .filter(week -> !weeks.containsKey(week))
                .forEach(week -> lacks.add(
                        RegionalExports.SHEET,
                        null,
                        Message.of("gap.noRow")
                                .with("sheet", RegionalExports.SHEET.name())
                                .with("day", week)));
    }

    List<Double> power(Column<Double> programme) {
        LocalDate firstSunday = sundaysOf(chosen).findFirst().orElseThrow();
        return Stage.of(year).stream()
                .map(stage -> BusinessDays.weekOf(stage.middle().withYear(chosen)))
                .map(week -> requireNonNull(weeks.get(week.isBefore(firstSunday) ? firstSunday : week))
                                .get(programme)
                        / HOURS_IN_A_WEEK)
                .toList();
    }

    private static Stream<LocalDate> sundaysOf(int calendarYear) {
        return LocalDate.of(calendarYear, 1, 1)
                .with(TemporalAdjusters.nextOrSame(DayOfWeek.SUNDAY))
                .datesUntil(LocalDate.of(calendarYear + 1, 1, 1), java.time.Period.ofWeeks(1));
    }
}
