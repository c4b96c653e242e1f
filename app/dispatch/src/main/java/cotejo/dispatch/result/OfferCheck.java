package cotejo.dispatch.result;

import cotejo.dispatch.model.Optimum;
import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.RroBid;
import cotejo.dispatch.solver.ChildSolver;
import cotejo.dispatch.solver.Ending;
import cotejo.dispatch.solver.Goal;
import cotejo.dispatch.solver.Solver;
import cotejo.dispatch.source.Horizon;
import cotejo.dispatch.source.Setup;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.UnitCode;
import cotejo.rules.offering.OfferCurve;
import cotejo.rules.offering.OfferPoint;
import cotejo.rules.offering.OfferedUnit;
import cotejo.rules.offering.Pricing;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** One point of a plant's offer curve, beside what the least-cost dispatch of the day assigns it at that price. */
public record OfferCheck(OfferPoint point, Quantity margin, Quantity pay, Ending ending) {
    public static final ResultTable<OfferCheck> TABLE = ResultTable.<OfferCheck>named("oferta_contraste")
            .key(Field.text("central", each -> each.point().plant()))
            .key(Field.choice("oferta", each -> each.point().pricing()))
            .key(Field.figure(
                    "precio", Measure.USD_PER_MW_HOUR, each -> each.point().price()))
            .with(Field.figure(
                    "margen_total", Measure.MW_HOURS, each -> each.point().margin()))
            .with(Field.figure("margen_despacho", Measure.MW_HOURS, OfferCheck::margin))
            .with(Field.figure(
                    "pago_esperado_usd", Measure.USD, each -> each.point().pay()))
            .with(Field.figure("pago_despacho_usd", Measure.USD, OfferCheck::pay))
            .with(Field.choice("estado", OfferCheck::ending));

    /** The usual gap of a day is as much money as a small plant's whole pay. */
    public static final Goal USUAL = new Goal(0.0003, 60);

    private static final Term MARGIN = new Term("column.margen_despacho", Measure.MW_HOURS);
    private static final Term PAY = new Term("column.pago_despacho_usd", Measure.USD);

    /** One dispatch for each row of the curve, whose period is one day. */
    public static List<OfferCheck> of(OfferCurve curve, Goal goal, Progress progress) throws Refusal {
        Horizon day = Horizon.day(curve.review().span().first());
        Set<UnitCode> own = curve.units().stream()
                .filter(unit -> unit.plant().equals(curve.plant()))
                .map(OfferedUnit::unit)
                .collect(Collectors.toSet());
        List<OfferCheck> checks = new ArrayList<>();
        try (Solver solver = new ChildSolver()) {
            for (OfferPoint point : curve.rows()) {
                Setup setup = Setup.of(
                        point.pricing() == Pricing.AS_OFFERED
                                ? curve.review().snapshot()
                                : curve.supposing(point.price().value()),
                        day);
                Optimum optimum = Optimum.of(setup.problem(), goal, solver, progress);
                Predicate<UnitCode> isOwn = unit -> own.contains(unit)
                        || own.contains(curve.review()
                                .market()
                                .fleet()
                                .on(unit, day.first())
                                .group());
                checks.add(new OfferCheck(
                        point,
                        Figure.of(total(setup.problem(), optimum, isOwn, bid -> 1))
                                .named(MARGIN, curve.plant(), day),
                        Figure.of(total(setup.problem(), optimum, isOwn, RroBid::price))
                                .named(PAY, curve.plant(), day),
                        optimum.ending()));
            }
        }
        return checks;
    }

    /** The MW·h of some units, each weighted by something of its bid. */
    private static double total(
            DispatchProblem problem, Optimum optimum, Predicate<UnitCode> units, ToDoubleFunction<RroBid> weight) {
        double total = 0;
        for (int plant = 0; plant < problem.plants().size(); plant++) {
            for (int period = 0; period < problem.periods().size(); period++) {
                for (RroBid bid :
                        problem.plants().get(plant).slots().get(period).bids()) {
                    double margin = optimum.schedule().at(plant, period).margins().stream()
                            .filter(each -> each.unit().equals(bid.unit()) && units.test(each.unit()))
                            .mapToDouble(each -> (each.up() + each.down()) / 2)
                            .sum();
                    total += margin * problem.periods().get(period).hours() * weight.applyAsDouble(bid);
                }
            }
        }
        return total;
    }
}
