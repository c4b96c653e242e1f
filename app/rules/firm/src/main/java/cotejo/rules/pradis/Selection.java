package cotejo.rules.pradis;

import cotejo.rules.explain.Fact;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PradisSelections;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.BusinessDays;
import cotejo.rules.market.TestReason;
import cotejo.rules.market.UnitCode;
import cotejo.rules.testing.AvailabilityTest;
import cotejo.rules.testing.TestResult;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A unit or a plant that the operator's programme chose.
 *
 * @param notice the moment of its order, where a test gives it
 */
record Selection(LocalDate week, UnitCode code, @Nullable LocalDateTime notice, Fact fact) {
    /** A test this soon after a void one is taken for the repeat that NCC-2 2.4.7 c asks for. */
    private static final int DAYS_TO_REPEAT = 14;

    /** Each week's, in the order of their notices. One that two rows state counts once. */
    static SortedMap<LocalDate, List<Selection>> byWeek(
            Market market, List<AvailabilityTest> tests, Eligibility eligibility) {
        Stream<Selection> ordered = tests.stream()
                .filter(test -> test.row().get(AvailabilityTests.REASON) == TestReason.DRAWN && !isRepeat(test, tests))
                // A unit that failed must ask for its next test, so an empty reason does not make that one a selection.
                .filter(test -> test.row().given(AvailabilityTests.REASON).isPresent()
                        || !eligibility.owesATest(test.subject().code(), test.notice()))
                .sorted(Comparator.comparing(AvailabilityTest::notice))
                .map(test -> new Selection(
                        BusinessDays.weekOf(test.subject().day()),
                        test.subject().code(),
                        test.notice(),
                        test.row().fact(Units.UNIT)));
        Stream<Selection> listed = market.snapshot().rows(PradisSelections.SHEET).stream()
                .map(row -> new Selection(row.get(Common.WEEK), row.get(Units.UNIT), null, row.fact(Units.UNIT)));
        SortedMap<LocalDate, List<Selection>> byWeek = Stream.concat(ordered, listed)
                .collect(Collectors.groupingBy(Selection::week, TreeMap::new, Collectors.toList()));
        SortedMap<LocalDate, List<Selection>> result = new TreeMap<>();
        byWeek.forEach((week, rows) -> {
            List<Selection> own = rows.stream()
                    .filter(row -> !row.wasPostponed(market, rows, byWeek.getOrDefault(week.minusWeeks(1), List.of())))
                    .toList();
            if (!own.isEmpty()) {
                result.put(week, distinct(market, own));
            }
        });
        return result;
    }

    /** NCC-2 2.4.6: a test of what was listed the week before, and not tested then, is that week's selection. */
    private boolean wasPostponed(Market market, List<Selection> ofWeek, List<Selection> before) {
        Predicate<Selection> same = other -> overlap(market, week, code, other.code);
        return ofWeek.stream().filter(same).allMatch(other -> other.notice != null)
                && before.stream().anyMatch(same)
                && before.stream().filter(same).allMatch(other -> other.notice == null);
    }

    private static boolean isRepeat(AvailabilityTest test, List<AvailabilityTest> tests) {
        return tests.stream()
                .filter(other -> other.notice().isBefore(test.notice())
                        && !test.notice().isAfter(other.notice().plusDays(DAYS_TO_REPEAT))
                        && overlap(
                                test.subject().market(),
                                test.subject().day(),
                                test.subject().code(),
                                other.subject().code()))
                .max(Comparator.comparing(AvailabilityTest::notice))
                .filter(last -> last.result() == TestResult.VOID)
                .isPresent();
    }

    private static List<Selection> distinct(Market market, List<Selection> rows) {
        List<Selection> kept = new ArrayList<>();
        for (Selection row : rows) {
            Selection whole = row.asPlant(market, rows);
            if (kept.stream().noneMatch(other -> overlap(market, row.week, other.code, whole.code))) {
                kept.add(whole);
            }
        }
        return kept;
    }

    /** Units of a plant that have one notice, or all of its units listed together, are one selection of the plant. */
    private Selection asPlant(Market market, List<Selection> rows) {
        UnitCode plant = market.fleet().on(code, week).plant();
        List<UnitCode> members =
                market.fleet().membersOf(plant, week).stream().map(Unit::code).toList();
        long together = rows.stream()
                .filter(other -> Objects.equals(other.notice, notice) && members.contains(other.code))
                .count();
        return together > 1 && (notice != null || together == members.size())
                ? new Selection(week, plant, notice, fact)
                : this;
    }

    private static boolean overlap(Market market, LocalDate day, UnitCode one, UnitCode other) {
        return one.equals(other)
                || market.fleet().on(one, day).plant().equals(other)
                || market.fleet().on(other, day).plant().equals(one);
    }
}
