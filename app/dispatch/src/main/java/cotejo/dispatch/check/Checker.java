package cotejo.dispatch.check;

import static java.util.stream.Collectors.groupingBy;

import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.plan.Schedule;
import cotejo.dispatch.plan.Setpoint;
import cotejo.dispatch.plan.SurplusTurn;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tests every constraint on a schedule, ours or a filed one. */
public final class Checker {
    /** For a solver's own schedule. */
    public static final double EXACT = 1e-3;

    /** For one that is published to two decimals, plant by plant. */
    public static final double PUBLISHED = 0.06;

    private final DispatchProblem problem;
    private final Schedule schedule;
    private final double tolerance;
    private final List<Breach> breaches = new ArrayList<>();

    /** Takes by how much a limit is passed, which is no breach unless it is above the tolerance. */
    interface Excess {
        void note(Constraint constraint, Object subject, int period, double amount);
    }

    private Checker(DispatchProblem problem, Schedule schedule, double tolerance) {
        this.problem = problem;
        this.schedule = schedule;
        this.tolerance = tolerance;
    }

    public static List<Breach> check(DispatchProblem problem, Schedule schedule, double tolerance) {
        Checker checker = new Checker(problem, schedule, tolerance);
        IntStream.range(0, problem.periods().size()).forEach(checker::system);
        for (int plant = 0; plant < problem.plants().size(); plant++) {
            new PlantChecks(
                            problem,
                            problem.plants().get(plant),
                            schedule.plants().get(plant),
                            checker::note)
                    .all();
        }
        return List.copyOf(checker.breaches);
    }

    private void system(int index) {
        Period period = problem.periods().get(index);
        double delivered = total(index, (plant, set) -> plant.slots().get(index).delivery() * set.power());
        double shed = total(index, (plant, set) -> plant.resource() == Resource.FAILURE ? set.power() : 0);
        note(Constraint.UNMET_DEMAND, "", index, period.load() - delivered + shed);
        note(Constraint.SURPLUS, "", index, delivered - period.load());
        note(Constraint.RRO_UP, "", index, period.rroUp() - total(index, (plant, set) -> set.up()));
        note(Constraint.RRO_DOWN, "", index, period.rroDown() - total(index, (plant, set) -> set.down()));
        note(Constraint.SPINNING, "", index, period.spinning() - total(index, (plant, set) -> set.spinning()));
        for (DispatchProblem.Region region : problem.regions()) {
            double leaving = total(index, (plant, set) -> plant.region().equals(region.name()) ? set.power() : 0)
                    - region.share() * period.demand();
            note(
                    Constraint.TRANSMISSION,
                    region.name(),
                    index,
                    Math.max(leaving - region.exportLimit(), -leaving - region.importLimit()));
        }
        proRata(SurplusTurn.FIRST, index);
        proRata(SurplusTurn.LAST, index);
    }

    /** A plant misses what it lacks of its turn's share; one that is cut last, also what those before it still give. */
    private void proRata(SurplusTurn turn, int period) {
        IntStream.range(0, problem.plants().size())
                .filter(plant -> problem.plants().get(plant).turn() == turn && offered(plant, period) > 0)
                .boxed()
                .collect(groupingBy(plant -> problem.plants().get(plant).region(), TreeMap::new, Collectors.toList()))
                .forEach((region, plants) -> {
                    double given = plants.stream()
                            .mapToDouble(plant -> schedule.at(plant, period).power())
                            .sum();
                    double before = turn == SurplusTurn.FIRST
                            ? 0
                            : total(
                                    period,
                                    (plant, set) -> plant.turn() == SurplusTurn.FIRST
                                                    && plant.region().equals(region)
                                            ? set.power()
                                            : 0);
                    double offer = plants.stream()
                            .mapToDouble(plant -> offered(plant, period))
                            .sum();
                    double share = Math.max(given, Math.min(offer, given + before)) / offer;
                    plants.forEach(plant -> note(
                            Constraint.PRO_RATA,
                            problem.plants().get(plant).code(),
                            period,
                            share * offered(plant, period)
                                    - schedule.at(plant, period).power()));
                });
    }

    private double offered(int plant, int period) {
        return problem.plants().get(plant).slots().get(period).ceiling();
    }

    private double total(int period, ToDoubleBiFunction<Plant, Setpoint> part) {
        return IntStream.range(0, problem.plants().size())
                .mapToDouble(plant -> part.applyAsDouble(problem.plants().get(plant), schedule.at(plant, period)))
                .sum();
    }

    private void note(Constraint constraint, Object subject, int period, double amount) {
        if (amount > tolerance) {
            breaches.add(
                    new Breach(constraint, subject.toString(), problem.periods().get(period), amount));
        }
    }
}
