package cotejo.dispatch.result;

import cotejo.dispatch.check.Breach;
import cotejo.dispatch.check.Checker;
import cotejo.dispatch.plan.DispatchProblem;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.util.List;
import java.util.stream.Stream;

/** A constraint that the optimum cannot meet, or that the programme does not. */
public record DispatchBreach(boolean ofProgramme, Breach breach) {
    public static final ResultTable<DispatchBreach> TABLE = ResultTable.<DispatchBreach>named("despacho_verificacion")
            .key(Field.label("del_programa", ValueType.Kind.FLAG, DispatchBreach::ofProgramme))
            .key(Field.choice("restriccion", each -> each.breach().constraint()))
            .key(Field.text("sujeto", each -> each.breach().subject()))
            .key(Field.date("fecha", each -> each.breach().period().day()))
            .key(Field.text("periodo", each -> Dispatch.clockOf(each.breach().period())))
            .with(Field.figure("valor", Measure.MIXED, DispatchBreach::amount))
            .with(Field.text("medida", each -> each.breach().constraint().measure()));

    static List<DispatchBreach> of(Solved solved) {
        DispatchProblem problem = solved.setup().problem();
        return Stream.concat(
                        Checker.check(problem, solved.optimum().schedule(), Checker.EXACT).stream()
                                .map(breach -> new DispatchBreach(false, breach)),
                        Stream.ofNullable(solved.setup().filed())
                                .flatMap(filed -> Checker.check(problem, filed, Checker.PUBLISHED).stream())
                                .map(breach -> new DispatchBreach(true, breach)))
                .toList();
    }

    private Quantity amount() {
        return Figure.of(Math.rint(breach.amount() * 1e6) / 1e6)
                .as(new Term("column.valor", breach.constraint().measure()), Rule.LEAST_COST.clause(), breach.period())
                .because(breach.message());
    }
}
