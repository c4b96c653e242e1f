package cotejo.dispatch.model;

import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Schedule;
import cotejo.dispatch.plan.SurplusTurn;
import cotejo.dispatch.solver.Linear;
import cotejo.dispatch.solver.Mip;
import cotejo.dispatch.solver.MipBuilder;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The system's balance, reserves and regional limits over its plants' own models. */
final class Formulation {
    /** US$ for each MWh under the anchor: enough to settle a tie, and too little to outweigh a cent of cost. */
    private static final double TIE_BREAK = 1e-3;

    private final DispatchProblem problem;
    private final MipBuilder builder = new MipBuilder();
    private final Slack slack;
    private final List<PlantModel> plants;
    private final int[] balances;
    private final double mostTieBreak;
    private final Mip mip;

    /** If {@code elastic}, what cannot be met may be missed, at a price. */
    Formulation(DispatchProblem problem, boolean elastic) {
        this(problem, elastic, null);
    }

    /** Of schedules that cost the same, it prefers those nearer to {@code anchor}. */
    Formulation(DispatchProblem problem, boolean elastic, @Nullable Schedule anchor) {
        this.problem = problem;
        this.slack = new Slack(builder, elastic);
        this.plants = problem.plants().stream()
                .map(plant -> new PlantModel(builder, slack, problem, plant))
                .toList();
        this.balances = IntStream.range(0, problem.periods().size())
                .map(this::constrain)
                .toArray();
        this.mostTieBreak = anchor == null ? 0 : keepNear(anchor);
        this.mip = builder.build();
    }

    /** A bound on the objective, as one on the cost alone. */
    double costBound(double bound) {
        return bound - mostTieBreak;
    }

    Mip mip() {
        return mip;
    }

    Schedule schedule(double[] solution) {
        return new Schedule(plants.stream().map(plant -> plant.run(solution)).toList());
    }

    /** What one more MWh would cost in each period. */
    List<Double> prices(double[] duals) {
        return IntStream.range(0, balances.length)
                .mapToObj(period ->
                        duals[balances[period]] / problem.periods().get(period).hours())
                .toList();
    }

    /** Returns the most that this can add to the objective. What one plant gains another loses, so only falls are counted. */
    private double keepNear(Schedule anchor) {
        double most = 0;
        for (int plant = 0; plant < plants.size(); plant++) {
            for (int index = 0; index < problem.periods().size(); index++) {
                double power = anchor.at(plant, index).power();
                if (power > plants.get(plant).plant().slots().get(index).floor()) {
                    double price = TIE_BREAK * problem.periods().get(index).hours();
                    Linear fall = builder.number(0, power, index);
                    builder.atMost(
                            Linear.of(power), plants.get(plant).power(index).plus(fall));
                    builder.cost(fall.times(price));
                    most += price * power;
                }
            }
        }
        return most;
    }

    private int constrain(int index) {
        Period period = problem.periods().get(index);
        double hours = period.hours();
        need(period.rroUp(), plant -> plant.margins(index).up(), index);
        need(period.rroDown(), plant -> plant.margins(index).down(), index);
        need(period.spinning(), plant -> plant.spinning(index), index);
        for (DispatchProblem.Region region : problem.regions()) {
            double own = region.share() * period.demand();
            builder.between(
                    own - region.importLimit(),
                    total(each -> each.plant().region().equals(region.name()) ? each.power(index) : Linear.ZERO)
                            .plus(slack.eitherWay(Slack.PHYSICAL * hours, index)),
                    own + region.exportLimit());
        }
        shareSurplus(index);
        Linear delivered = total(
                each -> each.power(index).times(each.plant().slots().get(index).delivery()));
        return builder.between(
                period.load(), delivered.plus(slack.eitherWay(Slack.DEMAND * hours, index)), period.load());
    }

    private void shareSurplus(int index) {
        Map<String, Linear> first = shares(SurplusTurn.FIRST, index);
        shares(SurplusTurn.LAST, index).forEach((region, last) -> {
            Linear before = first.get(region);
            if (before != null) {
                Linear whole = builder.integer(0, 1, index);
                builder.atMost(before, whole);
                builder.atMost(whole, last);
            }
        });
    }

    /** By region, the part of their offer that the plants of a turn give. */
    private Map<String, Linear> shares(SurplusTurn turn, int index) {
        Map<String, Linear> taken = new TreeMap<>();
        for (PlantModel each : plants) {
            double offered = each.plant().slots().get(index).ceiling();
            if (each.plant().turn() == turn && offered > 0) {
                builder.equal(
                        each.power(index),
                        taken.computeIfAbsent(each.plant().region(), absent -> builder.number(0, 1, index))
                                .times(offered));
            }
        }
        return taken;
    }

    private void need(double megawatts, Function<PlantModel, Linear> part, int index) {
        if (megawatts > 0) {
            builder.between(
                    megawatts,
                    total(part)
                            .plus(slack.of(
                                    Slack.RESERVE * problem.periods().get(index).hours(), index)),
                    Double.POSITIVE_INFINITY);
        }
    }

    private Linear total(Function<PlantModel, Linear> part) {
        return Linear.sum(plants.stream().map(part).toList());
    }
}
