package cotejo.dispatch.source;

import static java.util.stream.Collectors.toSet;

import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.plan.RroBid;
import cotejo.dispatch.plan.Slot;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.history.RunHistory;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Inflows;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.ProgrammeRraList;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.Storages;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.RroReason;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A day with no daily programme, from the case's own units, costs and demand. */
record DeclaredDay(Declarations declared, LocalDate day) {
    DayPlan plan() {
        Snapshot snapshot = declared.market.snapshot();
        List<Unit> units = declared.market.fleet().on(day).stream()
                .filter(unit -> !unit.isProgrammed())
                .toList();
        if (units.isEmpty()) {
            throw new Lacking(Message.of("dispatch.noUnits").with("day", day));
        }
        Optional<Row> forecast = ProgrammeDays.series(snapshot, day, SystemSeries.DEMAND)
                .filter(row -> !declared.consumptionIn(day).covers(day));
        List<Interval> intervals =
                forecast.map(row -> row.get(ProgrammeSystem.POWER).intervals()).orElse(Interval.HOURS);
        DeclaredExchanges exchanges =
                new DeclaredExchanges(declared, day, units.stream().anyMatch(unit -> unit.is(Technology.IMPORT)));
        List<Period> periods = intervals.stream()
                .map(interval -> period(
                        interval,
                        exchanges.exports(interval),
                        Lacking.known(forecast.map(row -> Declarations.mean(row, interval))
                                .orElseGet(() ->
                                        declared.measuredDemand(new MarketHour(day, interval.start() / 60 + 1))))))
                .toList();
        Set<UnitCode> standingBy = Stream.concat(
                        declared.review(day).fastReserve().stream()
                                .filter(list -> list.day().equals(day))
                                .flatMap(list -> list.entries().stream())
                                .filter(entry -> entry.assigned().exceeds(0))
                                .map(entry -> entry.unit().code()),
                        Days.on(snapshot, ProgrammeRraList.SHEET, day).stream()
                                .filter(row -> row.get(ProgrammeRraList.SELECTED))
                                .map(row -> row.get(Units.UNIT)))
                .collect(toSet());
        SortedMap<UnitCode, PlantDay> plants = new TreeMap<>();
        units.stream()
                .filter(unit -> !standingBy.contains(unit.code()))
                .forEach(unit -> plant(unit, periods)
                        .ifPresentOrElse(
                                plan -> plants.put(unit.code(), plan),
                                () -> declared.assume(Assumed.LEFT_OUT, unit.code())));
        return new DayPlan(periods, plants, false);
    }

    private Period period(Interval interval, double exports, double demand) {
        return new Period(
                day,
                interval,
                demand,
                exports,
                0,
                need(RroAssignments.UP, interval, demand),
                need(RroAssignments.DOWN, interval, demand),
                0);
    }

    private double need(Column<Double> direction, Interval interval, double demand) {
        return declared.market
                .settings()
                .find(Parameter.RRO_NEED_PERCENT, day)
                .map(share -> share.value() / 100 * demand)
                .orElseGet(() -> {
                    declared.assume(Assumed.RRO_NEED, "");
                    return Days.preferringOwn(declared.market.snapshot(), RroAssignments.SHEET, day).stream()
                            .filter(row -> row.get(Common.HOUR) == interval.start() / 60 + 1
                                    && row.get(RroAssignments.REASON) == RroReason.NORMAL)
                            .mapToDouble(row -> Lacking.known(row.figure(direction)))
                            .sum();
                });
    }

    /** Nothing for a unit whose cost, or whose water, wind or sun, is not known. */
    private Optional<PlantDay> plant(Unit unit, List<Period> periods) {
        Resource resource = Declarations.resourceOf(unit);
        boolean natural = EnumSet.of(Resource.HYDRO, Resource.WIND, Resource.SOLAR, Resource.HYBRID)
                .contains(resource);
        boolean limited = resource == Resource.HYDRO && declared.limitsEnergy(unit.code(), day);
        Optional<Row> supply = declared.of(Inflows.SHEET, unit.code(), day);
        if (natural && !limited && supply.isEmpty()) {
            supply = RunHistory.day(declared.market, unit.code(), day);
            if (supply.isEmpty()) {
                return Optional.empty();
            }
            declared.assume(Assumed.MEASURED_RESOURCE, unit.code());
        }
        boolean stores = limited
                || (resource == Resource.HYDRO && unit.get(Units.REGULATION) != Regulation.RUN_OF_RIVER)
                || (resource == Resource.HYBRID
                        && declared.of(Storages.SHEET, unit.code(), day).isPresent());
        List<Offer> offers = new ArrayList<>();
        for (Period period : periods) {
            Optional<UnitCosts.Priced> cost = new UnitCosts(declared).of(unit, period.hour());
            if (cost.isEmpty()) {
                return Optional.empty();
            }
            offers.add(offer(
                    unit,
                    period,
                    cost.get(),
                    supply.map(row -> Declarations.mean(row, period.interval())),
                    natural && !stores));
        }
        double water = IntStream.range(0, periods.size())
                .mapToDouble(index ->
                        offers.get(index).slot().inflow() * periods.get(index).hours())
                .sum();
        return Optional.of(new PlantDay(
                resource,
                offers,
                List.of(),
                0,
                (resource == Resource.HYDRO && stores && !limited) ? water : Double.NaN));
    }

    private Offer offer(
            Unit unit, Period period, UnitCosts.Priced cost, Optional<Quantity> supply, boolean followsSupply) {
        Resource resource = Declarations.resourceOf(unit);
        Quantity available = declared.states
                .during(
                        unit.code(),
                        day.atStartOfDay().plusMinutes(period.interval().start()),
                        day.atStartOfDay().plusMinutes(period.interval().end()))
                .power();
        double inflow = Math.max(0, supply.map(Lacking::known).orElse(0.0));
        double capacity = Math.min(
                declared.net(resource, Lacking.known(available), day),
                followsSupply ? inflow : Double.POSITIVE_INFINITY);
        Optional<Quantity> minimum = declared.limit(unit.code(), day, ProgrammeLimits.MINIMUM)
                .filter(limit -> !resource.isCurtailedProRata());
        Optional<Quantity> purchase = declared.limit(unit.code(), day, OperatingLimits.PURCHASE);
        double least = minimum.map(Quantity::value).orElse(0.0);
        double ceiling = capacity < least ? 0 : capacity;
        Quantity factor = declared.lossFactor(unit, period.hour(), true);
        List<RroBid> bids = declared.rroOffer(unit, day).stream()
                .map(offer -> new RroBid(
                        unit.code(), offer.price(), unit.find(Units.RRO_RANGE).orElseGet(() -> {
                            declared.assume(Assumed.RRO_RANGE, unit.code(), Math.max(0, capacity - least));
                            return Math.max(0, capacity - least);
                        })))
                .toList();
        return new Offer(
                new Slot(
                        least,
                        Math.min(ceiling, purchase.map(Quantity::value).orElse(0.0)),
                        ceiling,
                        ceiling,
                        factor.value(),
                        cost.curve(),
                        bids,
                        inflow),
                Stream.of(
                                Stream.of(available, factor),
                                minimum.stream(),
                                purchase.stream(),
                                supply.stream(),
                                cost.evidence().stream())
                        .<Step>flatMap(steps -> steps)
                        .toList());
    }
}
