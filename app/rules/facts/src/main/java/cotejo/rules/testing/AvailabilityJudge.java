package cotejo.rules.testing;

import static java.util.Objects.requireNonNull;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.PowerTests;
import cotejo.rules.inputs.Settings;
import cotejo.rules.inputs.TestReadings;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** NCC-2 2.4.4 to 2.4.8: the readings that count in one availability test, and what they show. */
final class AvailabilityJudge {
    private static final Term MEAN = new Term("column.media_mw", Measure.MW);
    private static final Term DISCARDED = new Term("column.descartadas_pct", Measure.PERCENT);
    private static final Term FACTOR = new Term("column.factor_potencia", Measure.RATIO);
    private static final double MOST_DISCARDED_PERCENT = 20;
    private static final Duration HOUR = Duration.ofHours(1);

    private final Row row;
    private final Tested subject;
    private final List<Row> all;
    private final Quantity declared;
    private final Quantity inForce;
    private final LocalDateTime start;
    private LocalDateTime from;
    private LocalDateTime until;
    private Message hoursReason = Message.of("why.firstHours");
    private Quantity mean;
    private Quantity discarded;
    private List<Row> valid = List.of();
    private @Nullable Trip trip;
    private boolean afterTrip;

    /** A time off line during the test, as typed or as its readings show it. */
    private record Trip(LocalDateTime time, Optional<LocalDateTime> back, List<Step> evidence) {}

    /** {@code readings} are all those of its unit; {@code registered} gives the available power in force at a time. */
    AvailabilityJudge(
            Market market, Row row, List<Row> readings, BiFunction<Tested, LocalDateTime, Quantity> registered) {
        LocalDateTime notice = row.get(AvailabilityTests.NOTICE);
        this.row = row;
        this.subject = new Tested(market, row.get(Units.UNIT), notice.toLocalDate());
        this.all = readings;
        this.declared = row.find(AvailabilityTests.DECLARED).isPresent()
                ? row.figure(AvailabilityTests.DECLARED)
                : subject.available();
        this.inForce = row.find(AvailabilityTests.DECLARED).isPresent() ? declared : registered.apply(subject, notice);
        this.start = row.find(AvailabilityTests.START).orElseGet(() -> notice.plus(Tested.duration(subject.notice())));
        this.from = start;
        this.until = start.plus(Tested.duration(subject.length()));
        this.mean = Quantity.missing(MEAN, List.of(row), Message.of("gap.noTestMean"));
        this.discarded = Quantity.missing(DISCARDED, List.of(row), Message.of("gap.noTestMean"));
    }

    AvailabilityTest judge() {
        Decision verdict = verdict();
        return new AvailabilityTest(
                row,
                subject,
                start,
                from,
                until,
                verdict,
                mean,
                declared,
                discarded,
                between(start, until),
                valid,
                trip != null,
                inForce,
                trip != null ? trip.time() : until);
    }

    private Decision verdict() {
        Quantity flow = row.figure(PowerTests.FLOW);
        if (subject.isRunOfRiver() && subject.designFlow().exceeds(flow)) {
            return decide(TestResult.VOID, Message.of("why.belowDesignFlow"), flow, subject.designFlow());
        } else if (!row.get(AvailabilityTests.STARTED)) {
            mean = Figure.of(0)
                    .as(MEAN, Rule.TEST_RESULT.clause(), row)
                    .because(Message.of("why.didNotStart"), row.fact(AvailabilityTests.STARTED));
            return decide(TestResult.FAILED, Message.of("why.didNotStart"), row.fact(AvailabilityTests.STARTED));
        } else if (row.find(AvailabilityTests.START).isEmpty()
                && !subject.notice().isKnown()) {
            return decide(TestResult.UNKNOWN, Message.of("gap.testStart"), row.fact(AvailabilityTests.START));
        }
        chooseHours();
        return trip != null
                ? decide(
                        TestResult.FAILED,
                        Message.of("why.tripped"),
                        trip.evidence().toArray(Step[]::new))
                : byReadings();
    }

    private void chooseHours() {
        boolean asked = row.get(AvailabilityTests.EXTRA_HOUR);
        Trip first = tripSince(start);
        if (first != null) {
            LocalDateTime back = first.back()
                    .filter(time -> asked && time.isBefore(first.time().plus(HOUR)))
                    .orElse(null);
            trip = first;
            if (back != null) {
                from = back.isAfter(until) ? back : until;
                until = from.plus(HOUR);
                hoursReason = Message.of("why.hourAfterTrip");
                afterTrip = true;
                trip = shownTrip(from);
            }
        } else if (asked && !subject.isRunOfRiver()) {
            List<Row> hour = between(start, start.plus(HOUR));
            if (hour.size() < 4
                    || !inForce.times(AvailabilityTest.FIRST_HOUR_SHARE).exceeds(power(hour))) {
                from = from.plus(HOUR);
                until = until.plus(HOUR);
                hoursReason = Message.of("why.extraHour");
                trip = tripSince(start);
            }
        }
    }

    private @Nullable Trip tripSince(LocalDateTime first) {
        return row.find(AvailabilityTests.TRIP)
                .filter(until::isAfter)
                .map(time -> new Trip(
                        time,
                        row.find(AvailabilityTests.RETURN),
                        List.of(row.fact(AvailabilityTests.TRIP), row.fact(AvailabilityTests.RETURN))))
                .orElseGet(() -> shownTrip(first));
    }

    /** A quarter of an hour with no energy, after one with some, is a trip though none was typed. */
    private @Nullable Trip shownTrip(LocalDateTime first) {
        return between(first, until).stream()
                .dropWhile(AvailabilityJudge::isOff)
                .filter(AvailabilityJudge::isOff)
                .findFirst()
                .map(off -> new Trip(
                        startOf(off),
                        between(startOf(off), until.plus(HOUR)).stream()
                                .filter(reading -> !isOff(reading))
                                .findFirst()
                                .map(AvailabilityJudge::startOf),
                        List.of(off.figure(TestReadings.ACTIVE))))
                .orElse(null);
    }

    private static boolean isOff(Row reading) {
        return reading.get(TestReadings.ACTIVE) <= 0;
    }

    private static LocalDateTime startOf(Row reading) {
        return reading.get(TestReadings.INTERVAL_END).minusMinutes(15);
    }

    private Decision byReadings() {
        List<Row> taken = between(from, until);
        // Whether the extra hour was earned rests on the first, so that must be whole too.
        LocalDateTime needed = afterTrip ? from : start;
        long expected = Duration.between(needed, until).toMinutes() / 15;
        if (between(needed, until).size() < expected) {
            return decide(
                    TestResult.UNKNOWN,
                    Message.of("gap.testReadings")
                            .with("count", between(needed, until).size())
                            .with("expected", expected),
                    row.fact(AvailabilityTests.NOTICE));
        } else if (taken.stream().allMatch(AvailabilityJudge::isOff)) {
            mean = power(taken);
            return decide(TestResult.FAILED, Message.of("why.didNotStart"), mean);
        }
        Optional<Quantity> gap = Stream.concat(
                        Stream.of(declared, inForce),
                        taken.stream()
                                .filter(reading -> !isVoltageLimited(reading) && !isOff(reading))
                                .map(reading -> reading.figure(TestReadings.REACTIVE)))
                .filter(figure -> !figure.isKnown())
                .findFirst();
        if (gap.isPresent()) {
            return decide(TestResult.UNKNOWN, gap.get().whyUnknown(), gap.get());
        }
        Map<Boolean, List<Row>> parted = taken.stream().collect(Collectors.partitioningBy(this::counts));
        List<Row> dropped = requireNonNull(parted.get(false));
        valid = requireNonNull(parted.get(true));
        discarded = Figure.of(100)
                .times(dropped.size())
                .over(taken.size())
                .as(DISCARDED, Rule.TEST_READINGS.clause(), row)
                .because(
                        Message.of("why.discarded"),
                        dropped.stream().map(AvailabilityJudge::factor).toList());
        if (discarded.exceeds(MOST_DISCARDED_PERCENT)) {
            return decide(TestResult.VOID, Message.of("why.tooManyDiscarded"), discarded);
        }
        mean = power(valid).because(hoursReason.with("from", from).with("until", until), discarded);
        boolean passed = mean.exceeds(inForce.times(AvailabilityTest.PASS_SHARE));
        return decide(
                passed ? TestResult.PASSED : TestResult.FAILED,
                Message.of(passed ? "why.overHalf" : "why.notOverHalf"),
                mean,
                inForce);
    }

    private boolean counts(Row reading) {
        Settings settings = subject.market().settings();
        Figure off = factor(reading)
                .minus(settings.figure(Parameter.TEST_POWER_FACTOR, subject.day()))
                .magnitude();
        // A late start gives no power factor to discard it by, and must not void the test.
        return isOff(reading)
                || isVoltageLimited(reading)
                || (off.isKnown() && !off.exceeds(settings.figure(Parameter.TEST_FACTOR_TOLERANCE, subject.day())));
    }

    private static boolean isVoltageLimited(Row reading) {
        return reading.find(TestReadings.VOLTAGE_LIMITED).orElse(false);
    }

    private static Quantity factor(Row reading) {
        Quantity active = reading.figure(TestReadings.ACTIVE);
        return active.over(active.squared()
                        .plus(reading.figure(TestReadings.REACTIVE).squared())
                        .root())
                .as(FACTOR, Rule.TEST_READINGS.clause(), reading);
    }

    private Derived power(List<Row> readings) {
        return Figure.sum(readings, reading -> reading.figure(TestReadings.ACTIVE))
                .over(readings.size())
                .times(4)
                .over(1000)
                .as(MEAN, Rule.TEST_READINGS.clause(), row);
    }

    private List<Row> between(LocalDateTime first, LocalDateTime last) {
        return all.stream()
                .filter(each -> each.get(TestReadings.INTERVAL_END).isAfter(first)
                        && !each.get(TestReadings.INTERVAL_END).isAfter(last))
                .toList();
    }

    private Decision decide(TestResult result, Message reason, Step... evidence) {
        return new Decision(
                Term.of("column.resultado"),
                List.of(row),
                result,
                Rule.TEST_RESULT.clause(),
                reason,
                List.of(evidence));
    }
}
