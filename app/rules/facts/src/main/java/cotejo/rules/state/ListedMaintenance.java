package cotejo.rules.state;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeMaintenance;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Band;
import cotejo.rules.market.MaintenanceClass;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What the outages that a day's programme lists leave of each plant. A programme's available power is that of the peak: it
 * discounts the outages that are in force then, and no others.
 */
final class ListedMaintenance {
    private static final Term LEFT = new Term("term.powerAfterMaintenance", Measure.MW);
    private static final Term OUT = new Term("term.powerInMaintenance", Measure.MW);
    private static final Term DISCOUNTED = new Term("term.maintenanceDiscounted", Measure.MW);

    /** The list's powers are rounded, or come from another test, so one this near to another is the same. */
    private static final double NEAR = 0.1;

    private final LocalDate day;
    private final List<Interval> peak;
    private final Map<UnitCode, List<Entry>> byPlant = new HashMap<>();

    /** {@code power} is what the row takes from one plant; it is unknown if the list does not say. */
    private record Entry(Row row, UnitCode equipment, Quantity power) {
        boolean isProgrammed() {
            return row.get(ProgrammeMaintenance.CLASS) == MaintenanceClass.PROGRAMMED;
        }
    }

    /** {@code plants} are those that the day's plan has; an outage may name one, one of its units, or the whole that it is part of. */
    ListedMaintenance(Market market, LocalDate day, Set<UnitCode> plants, List<Row> list) {
        this.day = day;
        this.peak = Interval.HOURS.stream()
                .filter(hour -> market.bands().on(day, hour.end() / 60).value() == Band.PEAK)
                .toList();
        for (Row row : list) {
            if (row.get(ProgrammeMaintenance.CLASS) != MaintenanceClass.CANCELLED
                    && row.figure(ProgrammeMaintenance.POWER).value() != 0) {
                place(row, market, plants);
            }
        }
    }

    /** The rows that take power from the plant at some time. */
    List<Row> rows(Unit plant) {
        return byPlant.getOrDefault(plant.code(), List.of()).stream()
                .map(Entry::row)
                .toList();
    }

    /** All that the list takes from the plant in a period, as one event. */
    Optional<UnitEvent> event(Unit plant, Quantity available, Interval period) {
        List<Entry> current = during(plant, period);
        // The outage of a part does not explain why a plant offers nothing.
        if (current.isEmpty() || (available.value() == 0 && !takesAll(current, plant))) {
            return Optional.empty();
        }
        Quantity left = left(plant, available, period);
        LocalDateTime from = day.atStartOfDay().plusMinutes(period.start());
        LocalDateTime until = day.atStartOfDay().plusMinutes(period.end());
        // A machine that fails is only a derating, which gives way to the maintenance of the whole plant.
        List<Entry> forced = during(plant, period, entry -> !entry.isProgrammed());
        boolean programmed = forced.isEmpty()
                || (!takesAll(forced, plant) && takesAll(during(plant, period, Entry::isProgrammed), plant));
        return Optional.of(
                left.value() == 0
                        ? UnitEvent.whole(
                                plant.code(),
                                UnitEvent.Kind.PROGRAMME_LIST,
                                programmed ? OutageType.MAINTENANCE : OutageType.FORCED,
                                from,
                                until,
                                List.of(left))
                        : UnitEvent.leaving(
                                left, plant.code(), UnitEvent.Kind.PROGRAMME_LIST, from, until, List.of(left)));
    }

    /** The plant's power in a period: {@code available} itself, unless an outage touches the period. */
    private Quantity left(Unit plant, Quantity available, Interval period) {
        List<Entry> current = during(plant, period);
        if (current.isEmpty()) {
            return available;
        }
        Quantity maximum = plant.figure(Units.MAXIMUM_POWER);
        Quantity out = total(current, plant, period);
        List<Step> times = current.stream()
                .<Step>flatMap(each -> Stream.of(each.row.fact(Common.START), each.row.fact(Common.END)))
                .toList();
        if (takesAll(current, plant)) {
            return Figure.of(0)
                    .named(LEFT, plant.code(), period)
                    .because(
                            Message.of(out.isKnown() ? "why.wholeOutage" : "why.outageOfUnknownSize"),
                            out.isKnown()
                                    ? Stream.concat(Stream.of(out, maximum), times.stream())
                                            .toList()
                                    : times);
        }
        return available
                .minus(out.minus(discounted(plant, available, current)).notNegative())
                .notNegative()
                .named(LEFT, plant.code(), period)
                .because(Message.of("why.partOutage"), times);
    }

    /** Whether an outage of this very unit of the plant touches the period. */
    boolean names(Unit plant, UnitCode machine, Interval period) {
        return !machine.equals(plant.code())
                && during(plant, period).stream().anyMatch(each -> each.equipment.equals(machine));
    }

    /** The MW of listed outages that the available power already lacks. */
    private Quantity discounted(Unit plant, Quantity available, List<Entry> current) {
        Quantity atPeak = peak.stream()
                .map(hour -> total(
                        during(plant, hour).stream()
                                .filter(each -> each.power.isKnown())
                                .toList(),
                        plant,
                        hour))
                .max(Comparator.comparingDouble(Quantity::value))
                .orElseGet(() -> Figure.of(0).named(OUT, plant.code()));
        Figure lacking = plant.figure(Units.MAXIMUM_POWER).minus(available).notNegative();
        double out = total(current, plant, day).value();
        // A plant that lacks just what is out now has had that discounted, at whatever time it returns.
        Figure discounted = !lacking.isKnown()
                ? atPeak
                : Math.abs(lacking.value() - out) <= NEAR * out ? lacking : lacking.min(atPeak);
        return discounted.named(DISCOUNTED, plant.code()).because(Message.of("why.maintenanceDiscounted"));
    }

    private void place(Row row, Market market, Set<UnitCode> plants) {
        Unit named = market.fleet().on(new UnitCode(row.get(ProgrammeMaintenance.EQUIPMENT)), day);
        Quantity listed = row.figure(ProgrammeMaintenance.POWER);
        if (plants.contains(named.code())) {
            add(named.code(), new Entry(row, named.code(), listed));
        } else if (plants.contains(named.plant())) {
            add(
                    named.plant(),
                    new Entry(row, named.code(), listed.isKnown() ? listed : named.figure(Units.MAXIMUM_POWER)));
        } else {
            List<Unit> parts = market.fleet().membersOf(named.code(), day).stream()
                    .filter(part -> plants.contains(part.code()))
                    .toList();
            Figure all = Figure.sum(parts, part -> part.figure(Units.MAXIMUM_POWER));
            parts.forEach(part -> add(
                    part.code(),
                    new Entry(
                            row,
                            named.code(),
                            listed.times(part.figure(Units.MAXIMUM_POWER))
                                    .over(all)
                                    .named(listed.term(), part.code()))));
        }
    }

    private void add(UnitCode plant, Entry entry) {
        byPlant.computeIfAbsent(plant, absent -> new ArrayList<>()).add(entry);
    }

    private boolean takesAll(List<Entry> entries, Unit plant) {
        Quantity maximum = plant.figure(Units.MAXIMUM_POWER);
        Quantity out = total(entries, plant, day);
        return !entries.isEmpty()
                && (!out.isKnown() || (maximum.isKnown() && !out.isBelow((1 - NEAR) * maximum.value())));
    }

    private List<Entry> during(Unit plant, Interval period) {
        return during(plant, period, entry -> true);
    }

    /** A machine that is listed twice at once is out once, by the greater. */
    private List<Entry> during(Unit plant, Interval period, Predicate<Entry> which) {
        List<Entry> listed = byPlant.get(plant.code());
        return listed == null
                ? List.of()
                : List.copyOf(listed.stream()
                        .filter(each -> which.test(each) && touches(each.row, period))
                        .collect(toMap(
                                Entry::equipment,
                                each -> each,
                                BinaryOperator.maxBy(Comparator.comparingDouble(each -> each.power.value())),
                                TreeMap::new))
                        .values());
    }

    private boolean touches(Row outage, Interval period) {
        return ListedOutages.start(outage).isBefore(day.atStartOfDay().plusMinutes(period.end()))
                && ListedOutages.end(outage).isAfter(day.atStartOfDay().plusMinutes(period.start()));
    }

    private static Quantity total(List<Entry> entries, Unit plant, Object when) {
        return Figure.sum(entries, Entry::power).named(OUT, plant.code(), when);
    }
}
