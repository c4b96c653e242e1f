package cotejo.dispatch.result;

import cotejo.dispatch.check.Checker;
import cotejo.dispatch.check.Cost;
import cotejo.dispatch.model.Optimum;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.plan.Setpoint;
import cotejo.dispatch.plan.Slot;
import cotejo.dispatch.solver.Ending;
import cotejo.dispatch.source.Setup;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.MarketHour;
import cotejo.rules.sheet.Interval;
import cotejo.rules.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The optimum with energy free, the one {@code held} to the programme's thermal energies, and the programme, priced alike. */
record Solved(Setup setup, Optimum optimum, Costing ours, Costing filed, SameEnergy sameEnergy, Costing held) {
    static final Term OPTIMUM = new Term("column.costo_optimo_usd", Measure.USD);
    static final Term FILED = new Term("column.costo_programa_usd", Measure.USD);
    static final Term HELD = new Term("column.costo_misma_energia_usd", Measure.USD);
    static final Term HELD_EXCESS = new Term("column.sobre_optimo_misma_energia_usd", Measure.USD);

    static final Term EXCESS = new Term("column.sobre_optimo_usd", Measure.USD);
    private static final Term PRICE = new Term("column.precio", Measure.USD_PER_MWH);
    private static final double CENT = 0.01;
    private static final double INSIDE_MW = 1e-3;
    private static final double SAME_PRICE = 0.005;

    static Solved of(Setup setup, Optimum free, SameEnergy sameEnergy) {
        Optimum held = sameEnergy.optimum();
        // Each search stops within its gap, and whatever the second may do the first may too.
        Optimum optimum = held != null
                        && Cost.totalOf(setup.problem(), held.schedule())
                                < Cost.totalOf(setup.problem(), free.schedule()) - CENT
                        && Checker.check(setup.problem(), held.schedule(), Checker.EXACT)
                                .isEmpty()
                ? new Optimum(held.schedule(), free.bound(), held.prices(), free.ending())
                : free;
        return new Solved(
                setup,
                optimum,
                new Costing(setup, optimum.schedule(), OPTIMUM, Message.of("why.optimised")),
                new Costing(
                        setup,
                        setup.filed(),
                        FILED,
                        Message.of(setup.filed() == null ? "gap.noProgramme" : "why.asProgrammed")),
                sameEnergy,
                new Costing(setup, held == null ? null : held.schedule(), HELD, sameEnergy.why()));
    }

    List<Period> periods() {
        return setup.problem().periods();
    }

    List<Plant> plants() {
        return setup.problem().plants();
    }

    static Quantity excess(Quantity filed, Quantity ours, Object about) {
        return filed.minus(ours).named(EXCESS, about);
    }

    static Quantity heldExcess(Quantity filed, Quantity held, Object about) {
        return filed.minus(held).named(HELD_EXCESS, about);
    }

    /** For a result that was made without the second search. */
    static Quantity unsolved(Term term, Object about) {
        return Quantity.missing(term, List.of(about), Message.of("gap.sameEnergyUnsolved"));
    }

    /** A model that may miss its constraints has their penalties for prices, which mean nothing. */
    Quantity price(int period) {
        double price = optimum.prices().get(period);
        if (optimum.ending() == Ending.INFEASIBLE || Double.isNaN(price)) {
            return Quantity.missing(PRICE, List.of(periods().get(period)), Message.of("gap.noDispatchPrice"));
        }
        Derived figure = Figure.of(Math.rint(price * 1e6) / 1e6)
                .as(PRICE, Rule.LEAST_COST.clause(), periods().get(period));
        return marginal(period)
                .map(plant -> figure.because(
                        Message.of(isAtPrice(plant, period) ? "why.marginalCost" : "why.marginalValue")
                                .with("unit", plants().get(plant).code()),
                        ours.power(plant, period)))
                .orElseGet(() -> figure.because(Message.of("why.noFreePlant")));
    }

    /** The plant that can move either way and whose own cost is the price; failing that, one that stores or regulates. */
    Optional<Integer> marginal(int period) {
        return IntStream.range(0, plants().size())
                .filter(plant -> optimum.ending() != Ending.INFEASIBLE
                        && ours.at(plant, period).power() > 0
                        && (canMove(plant, period) || isAtPrice(plant, period)))
                .boxed()
                .min(Comparator.comparing((Integer plant) -> !isAtPrice(plant, period))
                        .thenComparing(plant -> !canMove(plant, period))
                        .thenComparing(plant -> -ours.at(plant, period).power()));
    }

    private boolean isAtPrice(int plant, int period) {
        Slot slot = plants().get(plant).slots().get(period);
        return Math.abs(slot.cost().at(ours.at(plant, period).power()).slope() / slot.delivery()
                        - optimum.prices().get(period))
                < SAME_PRICE;
    }

    private boolean canMove(int plant, int period) {
        Slot slot = plants().get(plant).slots().get(period);
        Setpoint set = ours.at(plant, period);
        return set.power() > Math.max(slot.minimum(), slot.floor()) + INSIDE_MW
                && set.power() < slot.ceiling() - INSIDE_MW;
    }

    /** For each market hour, the share of each period that falls in it. */
    SortedMap<MarketHour, SortedMap<Integer, Integer>> minutesByHour() {
        SortedMap<MarketHour, SortedMap<Integer, Integer>> minutes = new TreeMap<>();
        for (int index = 0; index < periods().size(); index++) {
            Period period = periods().get(index);
            for (int hour = period.interval().start() / 60;
                    hour * 60 < period.interval().end();
                    hour++) {
                minutes.computeIfAbsent(new MarketHour(period.day(), hour + 1), absent -> new TreeMap<>())
                        .put(index, period.interval().minutesWithin(Interval.HOURS.get(hour)));
            }
        }
        return minutes;
    }

    /** Of a power or a price over an hour. */
    static Quantity mean(SortedMap<Integer, Integer> minutes, IntFunction<Quantity> of, Object... about) {
        return weighted(minutes, of, period -> 60, about);
    }

    /** Of an amount that is given for whole periods. */
    Quantity part(SortedMap<Integer, Integer> minutes, IntFunction<Quantity> of, Object... about) {
        return weighted(minutes, of, period -> periods().get(period).interval().minutes(), about);
    }

    private static Quantity weighted(
            SortedMap<Integer, Integer> minutes, IntFunction<Quantity> of, IntUnaryOperator whole, Object... about) {
        List<Quantity> parts = minutes.entrySet().stream()
                .map(each -> {
                    Quantity figure = of.apply(each.getKey());
                    int length = whole.applyAsInt(each.getKey());
                    return each.getValue() == length
                            ? figure
                            : figure.times(each.getValue())
                                    .over(length)
                                    .named(
                                            new Term(
                                                    "term.partOfHour",
                                                    figure.term().measure()),
                                            figure.about().toArray());
                })
                .toList();
        return parts.size() == 1
                ? parts.get(0)
                : Figure.sum(parts).as(of.apply(minutes.firstKey()).term(), Rule.LEAST_COST.clause(), about);
    }
}
