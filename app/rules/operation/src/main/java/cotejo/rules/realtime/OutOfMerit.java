package cotejo.rules.realtime;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.PreDispatch;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Field;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** NCC-1 1.6.1 b: an hour in which a thermal unit ran above its programme, unforced, while a cheaper one stood idle. */
public record OutOfMerit(
        MarketHour hour, UnitCode unit, UnitCode idle, Quantity energy, Quantity cost, Quantity idleCost) {
    private static final Term ENERGY = new Term("column.energia_mwh", Measure.MWH);

    public static final ResultTable<OutOfMerit> TABLE = ResultTable.<OutOfMerit>named(
                    "fuera_de_merito", PreDispatch.SHEET, Generation.SHEET, VariableCosts.SHEET)
            .byHour(OutOfMerit::hour)
            .key(Field.text("unidad", OutOfMerit::unit))
            .with(Field.figure("sobrecosto_usd", Measure.USD, OutOfMerit::excess)
                    .summed())
            .with(Field.figure("energia_mwh", Measure.MWH, OutOfMerit::energy).summed())
            .with(Field.figure("costo_referido", Measure.USD_PER_MWH, OutOfMerit::cost))
            .with(Field.text("parada", OutOfMerit::idle))
            .with(Field.figure("costo_parada", Measure.USD_PER_MWH, OutOfMerit::idleCost));

    private static final FindingKind PASSED_OVER = new FindingKind("fuera_de_merito", Severity.MEDIUM, TABLE.name());

    /** The dearest that ran is set against the cheapest that could have started within the hour, and so on. */
    static List<OutOfMerit> in(
            Scene scene, MarketHour hour, List<Unit> thermal, Predicate<Unit> quick, Findings findings) {
        Function<Unit, Figure> extra = unit -> scene.measured(unit.code(), hour)
                .minus(scene.plan(hour.day()).power(unit.code(), hour).times(1));
        double tolerance = scene.tolerance(hour.day());
        Comparator<Unit> cheapestFirst = Comparator.comparingDouble(
                unit -> scene.referredCost(unit, hour).value());
        List<Unit> raised = thermal.stream()
                .filter(unit -> extra.apply(unit).exceeds(tolerance)
                        && !scene.isForced(unit, hour)
                        && scene.referredCost(unit, hour).isKnown())
                .sorted(cheapestFirst.reversed())
                .toList();
        List<Unit> idle = raised.isEmpty()
                ? List.of()
                : thermal.stream()
                        .filter(unit -> scene.measured(unit.code(), hour).value() <= 0
                                && quick.test(unit)
                                && scene.states()
                                        .during(unit.code(), hour)
                                        .power()
                                        .exceeds(tolerance)
                                && !scene.isFastReserve(unit, hour.day()))
                        .sorted(cheapestFirst)
                        .toList();
        List<OutOfMerit> found = new ArrayList<>();
        for (int index = 0; index < Math.min(raised.size(), idle.size()); index++) {
            Unit ran = raised.get(index);
            Unit stood = idle.get(index);
            if (scene.referredCost(ran, hour).exceeds(scene.referredCost(stood, hour))) {
                OutOfMerit row = new OutOfMerit(
                        hour,
                        ran.code(),
                        stood.code(),
                        extra.apply(ran)
                                .min(scene.states().during(stood.code(), hour).power())
                                .named(ENERGY, ran.code(), hour),
                        scene.referredCost(ran, hour),
                        scene.referredCost(stood, hour));
                findings.add(PASSED_OVER
                        .about(ran.code(), Rule.MERIT_IN_REAL_TIME.clause())
                        .on(hour.day())
                        .with("hour", hour.hour())
                        .with("unit", stood.code())
                        .at(row.energy)
                        .worth(row.excess()));
                found.add(row);
            }
        }
        return found;
    }

    public Quantity excess() {
        return cost.minus(idleCost)
                .times(energy)
                .as(new Term("column.sobrecosto_usd", Measure.USD), Rule.MERIT_IN_REAL_TIME.clause(), unit, hour);
    }
}
