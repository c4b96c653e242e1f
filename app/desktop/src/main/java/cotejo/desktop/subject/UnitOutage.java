package cotejo.desktop.subject;

import cotejo.rules.explain.Measure;
import cotejo.rules.firm.Stretch;
import cotejo.rules.inputs.Outages;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.state.UnitStates;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.util.List;

/** A time within the period during which a unit was out or derated, by the case's own rows or by its programmes. */
public record UnitOutage(UnitCode unit, Stretch stretch) {
    public static final ResultTable<UnitOutage> TABLE = ResultTable.<UnitOutage>named("indisponibilidades_unidad")
            .key(Field.text("unidad", UnitOutage::unit))
            .key(Field.label("inicio", ValueType.Kind.DATE_TIME, each -> each.stretch.from()))
            .with(Field.label("fin", ValueType.Kind.DATE_TIME, each -> each.stretch.until()))
            .with(Field.choice("tipo", each -> each.stretch.outage().row().get(Outages.TYPE)))
            .with(Field.figure("horas", Measure.HOURS, each -> each.stretch.hours()))
            .with(Field.support(each -> each.stretch.hours()));

    static List<UnitOutage> of(Subject subject, Review review) {
        UnitStates states = new UnitStates(review.market(), review.firm().tests());
        return subject.units().stream()
                .flatMap(unit -> states
                        .outages(
                                unit.code(),
                                review.span().first().atStartOfDay(),
                                review.span().last().plusDays(1).atStartOfDay())
                        .stream()
                        .map(stretch -> new UnitOutage(unit.code(), Stretch.of(stretch))))
                .toList();
    }
}
