package cotejo.rules.settlement;

import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.market.Basis;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.Optional;

/** What one participant receives (positive) or pays (negative) under one concept in a month. */
public record StatementLine(
        YearMonth month,
        ParticipantCode participant,
        Concept concept,
        Quantity amount,
        Completeness completeness,
        Basis basis) {
    public static final ResultTable<StatementLine> TABLE = ResultTable.<StatementLine>named(
                    "liquidacion", Demand.SHEET, RroAssignments.SHEET, RraOffers.SHEET)
            .key(Field.label("mes", ValueType.Kind.MONTH, StatementLine::month))
            .key(Field.text("participante", StatementLine::participant))
            .key(Field.choice("concepto", StatementLine::concept))
            .with(Field.cents("monto_usd", StatementLine::amount))
            .with(Field.choice("estado", StatementLine::completeness))
            .with(Field.choice("base", StatementLine::basis))
            .with(Field.support(StatementLine::amount))
            .with(Field.coverage(StatementLine::amount));

    /** Why it is incomplete or not computable. */
    public Optional<Message> caveat() {
        return amount.isKnown()
                ? Optional.of(Message.joining(amount.notes()))
                        .filter(joined -> !amount.notes().isEmpty())
                : Optional.of(amount.whyUnknown());
    }

    /** This line, known to lack a part. */
    public StatementLine lacking(Message reason) {
        return amount instanceof Derived derived && amount.isKnown()
                ? new StatementLine(month, participant, concept, derived.lacking(reason), Completeness.PARTIAL, basis)
                : this;
    }
}
