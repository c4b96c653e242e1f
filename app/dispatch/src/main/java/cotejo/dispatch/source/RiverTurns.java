package cotejo.dispatch.source;

import cotejo.dispatch.plan.Dynamics;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.plan.SurplusTurn;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.SurplusSharing;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Regulation;
import java.time.LocalDate;
import java.util.List;

/** Gives run-of-river plants their turn in a surplus, by {@code recorte_reparto} as it stands on the dispatch's first day. */
record RiverTurns(Declarations declared, LocalDate day, List<Plant> plants) {
    List<Plant> given() {
        SurplusTurn turn =
                declared.market.settings().on(Parameter.SURPLUS_SHARING, day).value() == SurplusSharing.PRO_RATA
                        ? SurplusTurn.FIRST
                        : SurplusTurn.LAST;
        return plants.stream()
                .map(plant -> isRiver(plant) ? in(turn, plant) : plant)
                .toList();
    }

    /** A share that one of those who take part cannot follow would leave no schedule at all. */
    private Plant in(SurplusTurn turn, Plant river) {
        if (canGiveAnyShare(river)
                && plants.stream()
                        .filter(plant -> plant.turn() == SurplusTurn.FIRST
                                && plant.region().equals(river.region()))
                        .allMatch(RiverTurns::canGiveAnyShare)) {
            return river.in(turn);
        }
        declared.assume(Assumed.SURPLUS_BY_COST, river.code());
        return river;
    }

    private boolean isRiver(Plant plant) {
        return plant.resource() == Resource.HYDRO
                && declared.market.fleet().on(plant.code(), day).get(Units.REGULATION) == Regulation.RUN_OF_RIVER;
    }

    private static boolean canGiveAnyShare(Plant plant) {
        return plant.packets().isEmpty()
                && plant.reservoir() == null
                && plant.dynamics().equals(Dynamics.FREE)
                && plant.slots().stream()
                        .allMatch(slot -> slot.minimum() == 0
                                && slot.floor() == 0
                                && slot.bids().isEmpty());
    }
}
