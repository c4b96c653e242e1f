package cotejo.dispatch.source;

import cotejo.dispatch.plan.CostCurve;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.plan.Setpoint;
import cotejo.dispatch.plan.Slot;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.FailureCost;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.InterruptibleOffers;
import cotejo.rules.inputs.Participants;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Demand that may go unserved, as plants: interruptible blocks, and the failure steps (NCC-1 A1.2.4.3.5). */
record Shedding(Declarations declared, DayPlan plan) {
    private static final double TIMES_THE_DEAREST = 2;

    void add() {
        LocalDate day = plan.periods().get(0).day();
        for (Row row : declared.rows(InterruptibleOffers.SHEET).all(day)) {
            put(
                    row.get(Participants.PARTICIPANT) + "/" + row.get(InterruptibleOffers.BLOCK),
                    Resource.INTERRUPTIBLE,
                    row.figure(InterruptibleOffers.PRICE),
                    period -> row.get(InterruptibleOffers.POWER));
        }
        FailureCost cost = new FailureCost(declared.market);
        List<FailureCost.Tier> steps = cost.steps(day);
        steps.forEach(step -> put(
                step.number() == null ? "(falla)" : "(falla " + step.number() + ")",
                Resource.FAILURE,
                step.price(),
                period -> period.demand() * step.percent() / 100));
        if (steps.isEmpty()) {
            put("(falla)", Resource.FAILURE, assumedPrice(cost.first(day).term()), Period::demand);
        }
    }

    private Quantity assumedPrice(Term term) {
        double dearest = plan.plants().values().stream()
                .flatMap(plant -> plant.offers().stream())
                .mapToDouble(offer -> offer.slot().cost().stretches().stream()
                                .mapToDouble(CostCurve.Stretch::slope)
                                .max()
                                .orElseThrow()
                        / Math.min(1, offer.slot().delivery()))
                .max()
                .orElse(0);
        double price = TIMES_THE_DEAREST * Math.max(1, dearest);
        declared.assume(Assumed.FAILURE_COST, "", price);
        return Figure.of(price).as(term, Rule.FAILURE_COST.clause()).because(Assumed.FAILURE_COST.message());
    }

    private void put(String code, Resource resource, Quantity price, ToDoubleFunction<Period> power) {
        plan.plants()
                .put(
                        new UnitCode(code),
                        PlantDay.of(
                                resource,
                                plan.periods().stream()
                                        .map(period -> new Offer(
                                                Slot.between(
                                                        0,
                                                        power.applyAsDouble(period),
                                                        1,
                                                        CostCurve.flat(price.value())),
                                                List.of(price)))
                                        .toList(),
                                Collections.nCopies(plan.periods().size(), Setpoint.OFF)));
    }
}
