package cotejo.dispatch.result;

import cotejo.dispatch.check.Cost;
import cotejo.dispatch.check.Water;
import cotejo.dispatch.plan.CostCurve;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Schedule;
import cotejo.dispatch.plan.Setpoint;
import cotejo.dispatch.plan.Slot;
import cotejo.dispatch.source.Setup;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.StartCosts;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A schedule's figures, each with its explanation. With no schedule, none is computable, and {@code why} says why not. */
final class Costing {
    private static final Term POWER = new Term("column.potencia_mw", Measure.MW);
    private static final Term UP = new Term("column.subir_mw", Measure.MW);
    private static final Term DOWN = new Term("column.bajar_mw", Measure.MW);
    private static final Term HOURS = new Term("column.horas", Measure.HOURS);
    private static final Term ENERGY = new Term("column.energia_mwh", Measure.MWH);
    private static final Term PRICE = new Term("term.costAtLoad", Measure.USD_PER_MWH);
    private static final Term RUNNING = new Term("term.energyCost", Measure.USD);
    private static final Term START = new Term("term.startCost", Measure.USD);
    private static final Term SPILL = new Term("term.spillCost", Measure.USD);
    private static final Term PAY = new Term("column.pago_usd", Measure.USD);

    private final Setup setup;
    private final @Nullable Schedule schedule;
    private final List<List<Cost>> costs;
    private final Term total;
    private final Message why;

    Costing(Setup setup, @Nullable Schedule schedule, Term total, Message why) {
        this.setup = setup;
        this.schedule = schedule;
        this.costs = schedule == null ? List.of() : Cost.of(setup.problem(), schedule);
        this.total = total;
        this.why = why;
    }

    Setpoint at(int plant, int period) {
        return schedule == null ? Setpoint.OFF : schedule.at(plant, period);
    }

    Optional<Water> water(int plant, int period) {
        return Optional.ofNullable(costs.get(plant).get(period).water());
    }

    Quantity power(int plant, int period) {
        return decided(POWER, at(plant, period).power(), plant, period, code(plant));
    }

    Quantity energy(int plant) {
        return Figure.sum(
                        periods(),
                        period -> power(plant, period).times(hours(period)).named(ENERGY, code(plant), period(period)))
                .named(ENERGY, code(plant));
    }

    /** Of one unit, or with none of the whole plant. */
    Quantity margin(int plant, int period, @Nullable UnitCode unit, boolean up) {
        double margin = at(plant, period).margins().stream()
                .filter(each -> unit == null || each.unit().equals(unit))
                .mapToDouble(each -> up ? each.up() : each.down())
                .sum();
        return decided(up ? UP : DOWN, margin, plant, period, unit == null ? code(plant) : unit);
    }

    /** A margin with no offer has no price, and the checker reports it. */
    Quantity rro(int plant, int period, UnitCode unit) {
        Figure mean = margin(plant, period, unit, true)
                .plus(margin(plant, period, unit, false))
                .over(2);
        return slot(plant, period).bids().stream()
                .filter(bid -> bid.unit().equals(unit))
                .findFirst()
                .map(bid -> bid.offered()
                        .times(mean)
                        .times(hours(period))
                        .as(PAY, Rule.RRO_ALLOCATION.clause(), unit, period(period)))
                .orElseGet(() -> Figure.of(0)
                        .times(mean)
                        .named(PAY, unit, period(period))
                        .because(Message.of("why.unpricedMargin")));
    }

    /** The mean cost of a MWh at the plant's power. */
    Quantity price(int plant, int period) {
        double power = at(plant, period).power();
        CostCurve.Stretch stretch = slot(plant, period).cost().at(power);
        return Figure.of(stretch.slope() + (power > 0 ? stretch.fixed() / power : 0))
                .named(PRICE, code(plant), period(period))
                .because(
                        Message.of("why.costAtLoad"),
                        setup.evidence().get(plant).get(period));
    }

    Quantity cost(int plant, int period) {
        Figure sum = price(plant, period)
                .times(power(plant, period))
                .times(hours(period))
                .named(RUNNING, code(plant), period(period));
        for (Setpoint.Margin margin : at(plant, period).margins()) {
            sum = sum.plus(rro(plant, period, margin.unit()));
        }
        Cost checked =
                schedule == null ? new Cost(0, 0, 0, 0, null) : costs.get(plant).get(period);
        if (checked.start() != 0) {
            sum = sum.plus(Figure.of(checked.start())
                    .named(START, code(plant), period(period))
                    .because(
                            Message.of("why.started"),
                            setup.snapshot().rows(StartCosts.SHEET).stream()
                                    .filter(row -> row.get(Units.UNIT).equals(code(plant)))
                                    .map(row -> row.figure(StartCosts.COST))
                                    .toList()));
        }
        if (checked.spill() != 0) {
            sum = sum.plus(Figure.of(checked.spill())
                    .named(SPILL, code(plant), period(period))
                    .because(Message.of("why.spilt"), price(plant, period)));
        }
        return sum.as(total, Rule.LEAST_COST.clause(), code(plant), period(period));
    }

    Quantity ofPlant(int plant) {
        return Figure.sum(periods(), period -> cost(plant, period), period -> value(plant, period))
                .named(total, code(plant));
    }

    Quantity ofPeriod(int period) {
        return Figure.sum(plants(), plant -> cost(plant, period), plant -> value(plant, period))
                .named(total, period(period));
    }

    Quantity ofAll() {
        return Figure.sum(plants(), this::ofPlant).as(total, Rule.LEAST_COST.clause(), setup.horizon());
    }

    /** What all its RRO is paid. */
    Quantity reserve() {
        return Figure.sum(
                        plants(),
                        plant -> Figure.sum(periods(), period -> reserve(plant, period))
                                .named(PAY, code(plant)))
                .named(
                        new Term(total.equals(Solved.FILED) ? "tile.programmedRro" : "tile.leastCostRro", Measure.USD),
                        setup.horizon());
    }

    /** The energy that it gives beyond another schedule, in the periods in which it gives more. */
    Quantity above(Costing other, int plant, Term term) {
        return Figure.sum(
                        periods(),
                        period -> power(plant, period)
                                .minus(other.power(plant, period))
                                .notNegative()
                                .times(hours(period))
                                .named(term, code(plant), period(period)))
                .named(term, code(plant));
    }

    private Quantity reserve(int plant, int period) {
        return schedule == null
                ? Quantity.missing(PAY, List.of(code(plant), period(period)), why)
                : Figure.sum(at(plant, period).margins(), margin -> rro(plant, period, margin.unit()))
                        .named(PAY, code(plant), period(period));
    }

    private double value(int plant, int period) {
        return schedule == null ? Double.NaN : costs.get(plant).get(period).total();
    }

    private Quantity decided(Term term, double value, int plant, int period, UnitCode subject) {
        return schedule == null
                ? Quantity.missing(term, List.of(subject, period(period)), why)
                : Figure.of(value)
                        .as(term, Rule.LEAST_COST.clause(), subject, period(period))
                        .because(why, setup.evidence().get(plant).get(period));
    }

    private Quantity hours(int period) {
        return Figure.of(period(period).hours()).named(HOURS, period(period));
    }

    private List<Integer> periods() {
        return IntStream.range(0, setup.problem().periods().size()).boxed().toList();
    }

    private List<Integer> plants() {
        return IntStream.range(0, setup.problem().plants().size()).boxed().toList();
    }

    private Period period(int period) {
        return setup.problem().periods().get(period);
    }

    private Slot slot(int plant, int period) {
        return setup.problem().plants().get(plant).slots().get(period);
    }

    private UnitCode code(int plant) {
        return setup.problem().plants().get(plant).code();
    }
}
