package cotejo.dispatch.source;

import cotejo.dispatch.plan.CostCurve;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.plan.Setpoint;
import cotejo.dispatch.plan.Slot;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.FailureSteps;
import cotejo.rules.inputs.InterruptibleOffers;
import cotejo.rules.inputs.Parameter;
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
        List<Row> steps = declared.rows(FailureSteps.SHEET).all(day);
        steps.forEach(row -> put(
                "(falla " + row.get(FailureSteps.STEP) + ")",
                Resource.FAILURE,
                row.figure(FailureSteps.PRICE),
                period -> period.demand() * row.get(FailureSteps.SHARE) / 100));
        if (steps.isEmpty()) {
            Quantity price = declared.market.settings().figure(Parameter.FIRST_FAILURE_STEP, day);
            put("(falla)", Resource.FAILURE, price.isKnown() ? price : assumedPrice(price.term()), Period::demand);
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
