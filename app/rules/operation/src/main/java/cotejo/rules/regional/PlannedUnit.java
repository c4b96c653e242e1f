package cotejo.rules.regional;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.PartLoads;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Spills;
import cotejo.rules.inputs.TestBackups;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.Basis;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.realtime.Plan;
import cotejo.rules.realtime.Scene;
import cotejo.rules.sheet.Row;
import cotejo.rules.testing.Tested;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One unit through a day of the national pre-dispatch: what it could export, and what an import could take from it. */
final class PlannedUnit {
    private static final Term NET = new Term("column.neta_mw", Measure.MW);
    private static final Term SPARE = new Term("column.sin_despachar_mw", Measure.MW);
    private static final Term REPLACEABLE = new Term("column.sustituible_mw", Measure.MW);

    private final Scene scene;
    private final Plan plan;
    private final Unit unit;
    private final Basis basis;
    private final DayAvailability availability;

    private final Figure reserveFactor;
    private final Optional<Row> rroOffer;
    private final Optional<Quantity> minimum;
    private final @Nullable Decision allDay;
    private final List<Row> steps;
    private final boolean mayBeMarginal;

    PlannedUnit(
            Scene scene, Plan plan, DayAvailability availability, Unit unit, Set<UnitCode> withPackets, Basis basis) {
        LocalDate day = plan.day();
        this.scene = scene;
        this.plan = plan;
        this.unit = unit;
        this.basis = basis;
        this.availability = availability;

        this.reserveFactor = Figure.of(1)
                .plus(scene.market()
                        .settings()
                        .figure(Parameter.REGULATING_PERCENT, day)
                        .over(100));
        this.rroOffer = Stream.concat(
                        Stream.of(unit.code(), unit.group()),
                        scene.market().fleet().membersOf(unit.code(), day).stream()
                                .map(Unit::code))
                .flatMap(code -> scene.dated(RroOffers.SHEET).on(day, code).stream())
                .findFirst();
        Optional<Row> limits = scene.row(OperatingLimits.SHEET, unit, day);
        boolean constrained = Scene.burnsFuel(unit)
                && (new Tested(scene.market(), unit.code(), day).declaredStart().exceeds(1)
                        || limits.filter(row ->
                                        row.figure(OperatingLimits.HOURS_UP).exceeds(2))
                                .isPresent());
        this.minimum = !constrained
                ? Optional.empty()
                : Optional.of(limits.or(() -> availability.limits(unit))
                        .map(row -> row.figure(ProgrammeLimits.MINIMUM))
                        .orElseGet(() -> Common.absent(ProgrammeLimits.MINIMUM.term(), OperatingLimits.SHEET, day)));
        this.steps = scene.dated(PartLoads.SHEET).allOf(day, unit.code());
        this.mayBeMarginal = (Scene.burnsFuel(unit)
                        || unit.is(Technology.IMPORT)
                        || (unit.is(Technology.HYDRO) && unit.get(Units.REGULATION) == Regulation.ANNUAL))
                && rroOffer.isEmpty()
                && !scene.isFastReserve(unit, day);
        Step technology = unit.fact(Units.TECHNOLOGY);
        this.allDay = unit.is(Technology.WIND) || unit.is(Technology.SOLAR)
                ? withheld(Withheld.WIND_OR_SUN, technology)
                : unit.is(Technology.HYBRID)
                        ? withheld(Withheld.HYBRID, technology)
                        : rroOffer.isPresent()
                                ? withheld(Withheld.RRO, rroOffer.get().figure(RroOffers.PRICE))
                                : scene.isFastReserve(unit, day)
                                        ? withheld(Withheld.FAST_RESERVE)
                                        : withPackets.contains(unit.code()) ? withheld(Withheld.PACKET) : null;
    }

    Unit unit() {
        return unit;
    }

    Quantity dispatched(MarketHour hour) {
        return plan.power(unit.code(), hour);
    }

    Spare spare(MarketHour hour) {
        Quantity net = availability.left(unit, hour).over(reserveFactor).named(NET, unit.code(), hour);
        return new Spare(
                hour,
                unit,
                net.minus(dispatched(hour)).notNegative().as(SPARE, Rule.EXPORTABLE.clause(), unit.code(), hour),
                allDay != null ? allDay : withheldIn(hour).orElse(null),
                basis);
    }

    /** Whether its cost can be the market's marginal one. */
    boolean setsPrice(MarketHour hour) {
        return mayBeMarginal
                && !scene.isForced(unit, hour)
                && availability.outage(unit, hour).isEmpty();
    }

    /** NCC-1 annex 1.4, 1.4.1.2.1.1: down to its technical minimum, and not into a step that costs more. */
    Optional<Quantity> replaceable(MarketHour hour) {
        Quantity power = dispatched(hour);
        if (!(Scene.burnsFuel(unit) || unit.is(Technology.IMPORT)) || rroOffer.isPresent() || power.value() == 0) {
            return Optional.empty();
        }
        Figure floor = Stream.<Figure>concat(minimum.stream(), dearerStep(power).stream())
                .reduce(Figure::max)
                .orElse(Figure.of(0));
        return Optional.of(
                power.minus(floor).notNegative().as(REPLACEABLE, Rule.WITHDRAWAL_OFFERS.clause(), unit.code(), hour));
    }

    private Optional<Quantity> dearerStep(Quantity power) {
        ToDoubleFunction<Row> top = step -> step.find(PartLoads.UP_TO).orElse(Double.POSITIVE_INFINITY);
        return steps.stream()
                .filter(step -> top.applyAsDouble(step) >= power.value())
                .min(Comparator.comparingDouble(top))
                .flatMap(own -> steps.stream()
                        .filter(step -> top.applyAsDouble(step) < power.value()
                                && step.figure(VariableCosts.COST).exceeds(own.figure(VariableCosts.COST)))
                        .max(Comparator.comparingDouble(top)))
                .map(step -> step.figure(PartLoads.UP_TO));
    }

    private Optional<Decision> withheldIn(MarketHour hour) {
        return availability
                .outage(unit, hour)
                .map(evidence -> withheld(Withheld.UNAVAILABLE, evidence))
                .or(() -> availability.reserve(unit, hour).map(state -> withheld(Withheld.FAST_RESERVE, state)))
                .or(() -> minimum.filter(least -> dispatched(hour).value() == 0)
                        .map(least -> withheld(Withheld.STOPPED, dispatched(hour))))
                .or(() -> scene.event(TestBackups.SHEET, unit, hour)
                        .map(row -> withheld(Withheld.BACKING_A_TEST, row.fact(Common.START))))
                .or(() -> unit.is(Technology.HYDRO)
                                && scene.event(Spills.SHEET, unit, hour).isEmpty()
                        ? Optional.of(withheld(Withheld.NOT_SPILLING))
                        : Optional.empty());
    }

    private Decision withheld(Withheld reason, Step... evidence) {
        return Rule.EXPORTABLE.decides(
                Term.of("column.exclusion"), List.of(unit.code()), reason, reason.message(), evidence);
    }
}
