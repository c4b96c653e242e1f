package cotejo.dispatch.source;

import cotejo.dispatch.check.Checker;
import cotejo.dispatch.plan.CostCurve;
import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.plan.RroBid;
import cotejo.dispatch.plan.Setpoint;
import cotejo.dispatch.plan.Slot;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Inflows;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.ProgrammeFastReserve;
import cotejo.rules.inputs.ProgrammeForced;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.ProgrammeMargins;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.Storages;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Names;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One column of a daily programme. Where a limit is not published, the plant keeps near to what the programme has it do. */
final class FiledPlant {
    private final Declarations declared;
    private final Row programmed;
    private final List<Interval> intervals;
    private final LocalDate day;
    private final Unit unit;
    private final Resource resource;
    private final List<Unit> machines;
    private final List<Setpoint> filed;
    private final DoubleSummaryStatistics used;
    private final Optional<Row> limits;

    /** The least and the most MW that it may give. */
    private record Range(double least, double most) {}

    /** A machine with a column of its own, among {@code columns}, is no part of this plant. */
    FiledPlant(Declarations declared, Row programmed, List<Interval> intervals, Set<UnitCode> columns) {
        this.declared = declared;
        this.programmed = programmed;
        this.intervals = intervals;
        this.day = programmed.get(Common.DAY);
        this.unit = declared.market.fleet().on(programmed.get(Units.UNIT), day);
        this.resource = Declarations.resourceOf(unit);
        this.machines = Stream.concat(
                        Stream.of(unit),
                        declared.market.fleet().membersOf(unit.code(), day).stream()
                                .filter(member -> !columns.contains(member.code())))
                .toList();
        this.filed = intervals.stream()
                .map(interval -> Setpoint.at(Lacking.known(Declarations.mean(programmed, interval)), margins(interval)))
                .toList();
        this.used = filed.stream().mapToDouble(Setpoint::power).summaryStatistics();
        this.limits = declared.of(ProgrammeLimits.SHEET, unit.code(), day);
    }

    PlantDay plan() {
        Quantity available = declared.states.headed(unit, day);
        Quantity minimum = declared.limit(unit.code(), day, ProgrammeLimits.MINIMUM)
                .orElseGet(() -> published(ProgrammeLimits.MINIMUM));
        double least = resource.isCurtailedProRata() ? 0 : minimum.result().orElse(0.0);
        double lowestRunning = filed.stream()
                .filter(Setpoint::on)
                .mapToDouble(Setpoint::power)
                .min()
                .orElse(least);
        if (least - lowestRunning > Checker.PUBLISHED) {
            declared.assume(Assumed.WIDENED, unit.code(), least - lowestRunning);
        }
        double lowest = Math.min(least, lowestRunning);
        List<RroBid> bids = bids(available, lowest);
        List<Offer> offers = IntStream.range(0, intervals.size())
                .mapToObj(index -> offer(
                        index,
                        declared.states
                                .foreseen(unit, day, intervals.get(index))
                                .power(),
                        minimum,
                        lowest,
                        inService(bids, index)))
                .toList();
        if (resource != Resource.HYDRO || declared.limitsEnergy(unit.code(), day)) {
            return PlantDay.of(resource, offers, filed);
        }
        // NCC-1 1.4.2 c: the day only places the energy that the week has given each plant.
        double energy = IntStream.range(0, intervals.size())
                .mapToDouble(
                        index -> filed.get(index).power() * intervals.get(index).minutes() / 60)
                .sum();
        return new PlantDay(resource, offers, filed, energy, energy);
    }

    private Offer offer(int index, Quantity available, Quantity minimum, double lowest, List<RroBid> bids) {
        Interval interval = intervals.get(index);
        MarketHour hour = new MarketHour(day, interval.start() / 60 + 1);
        Setpoint set = filed.get(index);
        double declaredCapacity = isKeptOut(interval)
                ? 0
                : declared.net(resource, available.result().orElse(0.0), day);
        double reach = Math.max(declaredCapacity, set.power() + set.up());
        // An outage may leave less than the plant needs to run at all.
        double capacity = reach < lowest ? 0 : reach;
        if (capacity - declaredCapacity > Checker.PUBLISHED && !resource.isCurtailedProRata()) {
            declared.assume(Assumed.WIDENED, unit.code(), capacity - declaredCapacity);
        }
        Optional<UnitCosts.Priced> cost = new UnitCosts(declared).of(unit, hour);
        Optional<Quantity> inflow =
                declared.of(Inflows.SHEET, unit.code(), day).map(row -> Declarations.mean(row, interval));
        Range range = capacity == 0
                ? new Range(0, 0)
                : cost.isEmpty()
                        ? kept(Assumed.KEEPS_POWER, set.power(), set.power())
                        : range(set, capacity, lowest, inflow);
        double floor = Math.max(
                range.least(),
                declared.limit(unit.code(), day, OperatingLimits.PURCHASE)
                        .map(Quantity::value)
                        .orElse(0.0));
        if (set.on() && isListedAsForced(interval)) {
            declared.assume(Assumed.KEEPS_FORCED, unit.code());
            floor = Math.max(floor, set.power());
        }
        double ceiling = Math.min(capacity, range.most());
        Quantity factor = declared.lossFactor(unit, hour, ceiling > 0);
        return new Offer(
                new Slot(
                        lowest,
                        Math.min(floor, ceiling),
                        ceiling,
                        capacity,
                        factor.value(),
                        cost.map(UnitCosts.Priced::curve).orElse(CostCurve.flat(0)),
                        bids,
                        inflow.map(Lacking::known).orElse(set.power())),
                Stream.concat(
                                Stream.of(available, minimum, factor, Declarations.mean(programmed, interval)),
                                cost.stream().flatMap(each -> each.evidence().stream()))
                        .toList());
    }

    private Range range(Setpoint set, double capacity, double minimum, Optional<Quantity> inflow) {
        boolean slow = unit.is(Technology.STEAM_TURBINE) || resource == Resource.GEOTHERMAL;
        if (slow && declared.of(OperatingLimits.SHEET, unit.code(), day).isEmpty()) {
            // A sugar mill declares more power than its bagasse feeds, which would pass for a saving.
            return kept(Assumed.KEEPS_STATE, set.on() ? minimum : 0, set.on() ? used.getMax() : 0);
        } else if (resource.isCurtailedProRata()
                || (resource == Resource.HYBRID
                        && declared.of(Storages.SHEET, unit.code(), day).isEmpty())) {
            return new Range(0, inflow.map(Lacking::known).orElse(set.power()));
        } else if (resource != Resource.HYDRO || declared.limitsEnergy(unit.code(), day)) {
            return new Range(0, capacity);
        } else if (!unit.declares(Units.REGULATION)) {
            return used.getMax() == 0 ? new Range(0, 0) : kept(Assumed.HYDRO_RANGE, used.getMin(), used.getMax());
        }
        return unit.get(Units.REGULATION) == Regulation.RUN_OF_RIVER
                ? new Range(set.power(), set.power())
                : new Range(0, capacity);
    }

    private Range kept(Assumed why, double least, double most) {
        declared.assume(why, unit.code());
        return new Range(least, most);
    }

    private List<RroBid> bids(Quantity available, double minimum) {
        double widest = filed.stream()
                .flatMap(set -> set.margins().stream())
                .mapToDouble(margin -> margin.up() + margin.down())
                .max()
                .orElse(0);
        double power = Math.max(
                available.result().orElse(0.0), unit.find(Units.MAXIMUM_POWER).orElse(0.0));
        double assumed =
                Math.max(widest, declared.net(resource, power, day) / Math.max(1, machines.size() - 1) - minimum);
        List<RroBid> bids = new ArrayList<>();
        for (Unit machine : machines) {
            declared.rroOffer(machine, day)
                    .filter(offer -> offer.price().isKnown())
                    .ifPresent(offer -> {
                        if (!machine.declares(Units.RRO_RANGE)) {
                            declared.assume(Assumed.RRO_RANGE, machine.code(), assumed);
                        }
                        bids.add(new RroBid(
                                machine.code(),
                                offer.price(),
                                machine.find(Units.RRO_RANGE).orElse(assumed)));
                    });
        }
        return bids;
    }

    /** A machine in maintenance regulates only where the programme itself has it do so. */
    private List<RroBid> inService(List<RroBid> bids, int index) {
        return bids.stream()
                .filter(bid -> !declared.states.isListedOut(unit, bid.unit(), day, intervals.get(index))
                        || filed.get(index).margins().stream()
                                .anyMatch(margin -> margin.unit().equals(bid.unit())))
                .toList();
    }

    private List<Setpoint.Margin> margins(Interval interval) {
        return machines.stream()
                .map(machine -> new Setpoint.Margin(
                        machine.code(),
                        margin(machine, interval, ProgrammeMargins.UP, RroAssignments.UP),
                        margin(machine, interval, ProgrammeMargins.DOWN, RroAssignments.DOWN)))
                .filter(margin -> margin.up() + margin.down() > 0)
                .toList();
    }

    /** A case from a release that kept no margins by period has their hourly means. */
    private double margin(Unit machine, Interval interval, Sheet byPeriod, Column<Double> hourly) {
        Snapshot snapshot = declared.market.snapshot();
        return !Days.on(snapshot, byPeriod, day).isEmpty()
                ? declared.of(byPeriod, machine.code(), day)
                        .map(row -> Lacking.known(Declarations.mean(row, interval)))
                        .orElse(0.0)
                : Days.on(snapshot, RroAssignments.SHEET, day).stream()
                        .filter(row -> row.isProgrammed()
                                && row.get(Units.UNIT).equals(machine.code())
                                && row.get(Common.HOUR) == interval.start() / 60 + 1)
                        .mapToDouble(row -> Lacking.known(row.figure(hourly)))
                        .sum();
    }

    private boolean isKeptOut(Interval interval) {
        return declared.of(ProgrammeFastReserve.SHEET, unit.code(), day)
                        .filter(row -> Declarations.mean(row, interval).exceeds(0))
                        .isPresent()
                || declared.states.heldInReserve(unit.code(), day, interval).isPresent();
    }

    /** What is forced for RRO is the very thing that is assigned anew. */
    private boolean isListedAsForced(Interval interval) {
        return Stream.of(unit.code(), unit.plant())
                .flatMap(code ->
                        declared.market.snapshot().rows(ProgrammeForced.SHEET, Scope.touching(day, day)).stream()
                                .filter(row -> row.find(ProgrammeForced.UNIT).equals(Optional.of(code))))
                .anyMatch(row -> !Names.fold(row.get(ProgrammeForced.MOTIVE)).contains("rro") && covers(row, interval));
    }

    private boolean covers(Row event, Interval interval) {
        return Declarations.overlaps(event, day, interval);
    }

    private Quantity published(Column<Double> column) {
        return limits.map(row -> row.figure(column))
                .orElseGet(() -> Common.absent(column.term(), ProgrammeLimits.SHEET, day));
    }
}
