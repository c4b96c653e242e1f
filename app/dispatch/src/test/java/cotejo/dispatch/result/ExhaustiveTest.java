package cotejo.dispatch.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.dispatch.check.Checker;
import cotejo.dispatch.check.Cost;
import cotejo.dispatch.model.Optimum;
import cotejo.dispatch.plan.CostCurve;
import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.Dynamics;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.plan.RroBid;
import cotejo.dispatch.plan.Schedule;
import cotejo.dispatch.plan.Setpoint;
import cotejo.dispatch.plan.Slot;
import cotejo.dispatch.solver.Ending;
import cotejo.dispatch.solver.Goal;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Term;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Tiny problems against trying every schedule of whole megawatts, which the checker alone judges and prices. */
class ExhaustiveTest {
    private static final List<Interval> INTERVALS =
            List.of(new Interval(0, 60), new Interval(60, 90), new Interval(90, 120), new Interval(120, 240));
    private static final int MOST = 4;

    @Property(seed = "1", tries = 30)
    void noScheduleThatPassesTheCheckerIsCheaperThanOurs(@ForAll long seed) throws Refusal {
        DispatchProblem problem = draw(new Random(seed));
        double least = cheapest(problem, List.of(List.of(), List.of(), List.of()), Double.POSITIVE_INFINITY);
        Optimum optimum = Optimum.of(problem, new Goal(0, 60), Grid.solver(), Progress.SILENT);

        if (optimum.ending() == Ending.INFEASIBLE) {
            assertThat(least).isInfinite();
            assertThat(Checker.check(problem, optimum.schedule(), Checker.EXACT))
                    .isNotEmpty();
        } else {
            double ours = Cost.totalOf(problem, optimum.schedule());
            assertThat(Checker.check(problem, optimum.schedule(), Checker.EXACT))
                    .isEmpty();
            assertThat(ours).isLessThanOrEqualTo(least + 1e-3).isCloseTo(optimum.bound(), within(1e-3));
            // Ours may use fractions of a megawatt, and is then allowed to be cheaper.
            boolean whole = optimum.schedule().plants().stream()
                    .flatMap(List::stream)
                    .allMatch(set -> set.power() % 1 == 0 && set.up() % 1 == 0 && set.down() % 1 == 0);
            assertThat(ours).isGreaterThanOrEqualTo(whole ? least - 1e-3 : 0);
        }
    }

    private static DispatchProblem draw(Random random) {
        List<Period> periods = INTERVALS.stream()
                .map(interval -> new Period(
                        Grid.DAY,
                        interval,
                        2 + random.nextInt(6),
                        0,
                        0,
                        random.nextInt(4) == 0 ? 1 : 0,
                        random.nextInt(4) == 0 ? 1 : 0,
                        0))
                .toList();
        return new DispatchProblem(
                periods,
                List.of(
                        thermal("A", random),
                        thermal("B", random),
                        Plant.of(
                                new UnitCode("I"),
                                Resource.IMPORT,
                                Collections.nCopies(periods.size(), Slot.between(0, 9, 1, CostCurve.flat(30))),
                                Dynamics.FREE)),
                List.of());
    }

    private static Plant thermal(String code, Random random) {
        int minimum = 1 + random.nextInt(2);
        double price = 5 + random.nextInt(25);
        CostCurve cost = random.nextBoolean()
                ? new CostCurve(List.of(
                        new CostCurve.Stretch(2.999, 0, price + 9),
                        new CostCurve.Stretch(Double.POSITIVE_INFINITY, 0, price)))
                : CostCurve.through(List.of(
                        new CostCurve.Point(0, 9),
                        new CostCurve.Point(3, 9 + 3 * price),
                        new CostCurve.Point(MOST, 20 + MOST * price)));
        List<RroBid> bids = List.of(new RroBid(
                new UnitCode(code),
                Figure.of(2 + random.nextInt(20)).named(Term.of("column.precio")),
                1 + random.nextInt(2)));
        IntSupplier ramp = () -> 2 + 2 * random.nextInt(3);
        int hot = random.nextInt(12);
        Dynamics dynamics = new Dynamics(
                ramp.getAsInt(),
                ramp.getAsInt(),
                minimum + random.nextInt(3),
                minimum + random.nextInt(3),
                30L * random.nextInt(5),
                30L * random.nextInt(5),
                List.of(new Dynamics.StartCost(0, hot), new Dynamics.StartCost(60, hot + random.nextInt(20))),
                random.nextInt(5) == 0
                        ? null
                        : new Dynamics.Initial(
                                random.nextBoolean() ? 0 : minimum + random.nextInt(2), 30L * (1 + random.nextInt(4))));
        return Plant.of(
                new UnitCode(code),
                Resource.THERMAL,
                Collections.nCopies(INTERVALS.size(), new Slot(minimum, 0, MOST, MOST, 1, cost, bids, 0)),
                dynamics);
    }

    /** Extends the schedule by one period in every way, for as long as it passes and costs less than {@code toBeat}. */
    private static double cheapest(DispatchProblem problem, List<List<Setpoint>> soFar, double toBeat) {
        int done = soFar.get(0).size();
        DispatchProblem part = new DispatchProblem(problem.periods().subList(0, done), problem.plants(), List.of());
        if (done > 0
                && (Cost.totalOf(part, new Schedule(soFar)) >= toBeat
                        || !Checker.check(part, new Schedule(soFar), Checker.EXACT)
                                .isEmpty())) {
            return toBeat;
        } else if (done == INTERVALS.size()) {
            return Cost.totalOf(problem, new Schedule(soFar));
        }
        Period period = problem.periods().get(done);
        double least = toBeat;
        for (int option = (MOST + 1) * (MOST + 1) * 4 - 1; option >= 0; option--) {
            int first = option / 4 % (MOST + 1);
            int second = option / 4 / (MOST + 1);
            int up = option % 2;
            int down = option / 2 % 2;
            if (first + second <= period.demand() && up <= period.rroUp() && down <= period.rroDown()) {
                List<Setpoint> next = List.of(
                        at("A", first, up, down),
                        at("B", second, period.rroUp() - up, period.rroDown() - down),
                        Setpoint.at(period.demand() - first - second, List.of()));
                least = cheapest(
                        problem,
                        IntStream.range(0, 3)
                                .mapToObj(plant -> Stream.concat(soFar.get(plant).stream(), Stream.of(next.get(plant)))
                                        .toList())
                                .toList(),
                        least);
            }
        }
        return least;
    }

    private static Setpoint at(String code, double power, double up, double down) {
        return Setpoint.at(
                power, up + down == 0 ? List.of() : List.of(new Setpoint.Margin(new UnitCode(code), up, down)));
    }
}
