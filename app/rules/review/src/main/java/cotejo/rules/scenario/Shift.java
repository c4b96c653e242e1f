package cotejo.rules.scenario;

import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Demand;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.settlement.Concept;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import org.jspecify.annotations.Nullable;

/** What a participant gains (positive) or loses between two statements, under one concept or, with none, in all. */
public record Shift(
        ParticipantCode participant,
        @Nullable String concept,
        Quantity base,
        Quantity other,
        Quantity change,
        Completeness completeness) {
    public static final ResultTable<Shift> TOTALS = amounts(
            ResultTable.<Shift>named("comparacion", Demand.SHEET).key(Field.text("participante", Shift::participant)));
    public static final ResultTable<Shift> LINES =
            amounts(ResultTable.<Shift>named("comparacion_conceptos", Demand.SHEET)
                    .key(Field.text("participante", Shift::participant))
                    .key(Field.text("concepto", Shift::shownConcept)));

    private static ResultTable<Shift> amounts(ResultTable<Shift> table) {
        return table.with(Field.cents("base_usd", Shift::base))
                .with(Field.cents("otro_usd", Shift::other))
                .with(Field.cents("cambio_usd", Shift::change))
                .with(Field.choice("estado", Shift::completeness));
    }

    private @Nullable Object shownConcept() {
        return concept == null
                ? null
                : Concept.named(concept).<Object>map(known -> known).orElse(concept);
    }
}
