package cotejo.dispatch.result;

import cotejo.dispatch.check.Checker;
import cotejo.dispatch.check.Cost;
import cotejo.dispatch.model.Optimum;
import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.plan.Schedule;
import cotejo.dispatch.solver.Ending;
import cotejo.dispatch.solver.Goal;
import cotejo.dispatch.solver.Solver;
import cotejo.dispatch.source.Setup;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest schedule in which no thermal plant passes its programmed energy of the day. Fuel quotas are not published, so only
 * what this one saves can be asked about.
 *
 * @param gap the share of its cost to which it was to be solved
 * @param why what chose its figures or, with no optimum, why there is none
 */
record SameEnergy(@Nullable Optimum optimum, double gap, Message why) {
    /** Steam from the ground is as little published as fuel; and to leave demand unserved, for want of either, is no saving. */
    private static final Set<Resource> HELD = Set.of(Resource.THERMAL, Resource.GEOTHERMAL, Resource.FAILURE);

    /** {@code goal} has the time that the search for {@code free} has left. */
    static SameEnergy of(Setup setup, Optimum free, Goal goal, Solver solver, Progress progress) throws Refusal {
        Schedule filed = setup.filed();
        if (filed == null) {
            return none("gap.noProgramme");
        } else if (free.ending() == Ending.INFEASIBLE) {
            return none("gap.noDispatchPrice");
        }
        DispatchProblem held = held(setup.problem(), filed);
        if (free.ending() != Ending.PROVEN || goal.seconds() <= 0) {
            return none("gap.sameEnergyUnsolved");
        }
        Optimum found;
        try {
            found = Optimum.near(held, filed, goal, solver, progress);
        } catch (CancellationException e) {
            return none("gap.sameEnergyUnsolved");
        } catch (Refusal e) {
            // Running out of time with no schedule loses only this figure; a solver that fails is told.
            if (!e.problems().get(0).code().equals("dispatch.noSchedule")) {
                throw e;
            }
            return none("gap.sameEnergyUnsolved");
        }
        if (found.ending() == Ending.INFEASIBLE
                || !Checker.check(held, found.schedule(), Checker.EXACT).isEmpty()) {
            return none("gap.sameEnergyInfeasible");
        }
        // A search may stop within its gap at a schedule that is dearer than the programme, which is one too.
        if (Cost.totalOf(held, filed) < Cost.totalOf(held, found.schedule())
                && Checker.check(held, filed, Checker.PUBLISHED).isEmpty()) {
            found = new Optimum(filed, found.bound(), found.prices(), found.ending());
        }
        return new SameEnergy(found, goal.gap(), Message.of("why.optimisedSameEnergy"));
    }

    private static SameEnergy none(String key) {
        return new SameEnergy(null, 0, Message.of(key));
    }

    private static DispatchProblem held(DispatchProblem problem, Schedule filed) {
        return new DispatchProblem(
                problem.periods(),
                IntStream.range(0, problem.plants().size())
                        .mapToObj(plant -> held(problem, filed, plant))
                        .toList(),
                problem.regions());
    }

    private static Plant held(DispatchProblem problem, Schedule filed, int index) {
        Plant plant = problem.plants().get(index);
        if (!HELD.contains(plant.resource())) {
            return plant;
        }
        List<Plant.Packet> packets = new ArrayList<>(plant.packets());
        int first = 0;
        double energy = 0;
        for (int period = 0; period < problem.periods().size(); period++) {
            energy += filed.at(index, period).power()
                    * problem.periods().get(period).hours();
            if (problem.endsADay(period)) {
                packets.add(new Plant.Packet(first, period + 1, 0, energy));
                first = period + 1;
                energy = 0;
            }
        }
        return new Plant(
                plant.code(),
                plant.resource(),
                plant.slots(),
                plant.dynamics(),
                packets,
                plant.reservoir(),
                plant.storage(),
                plant.region(),
                plant.turn());
    }
}
