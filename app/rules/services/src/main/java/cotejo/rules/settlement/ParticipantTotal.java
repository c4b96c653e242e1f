package cotejo.rules.settlement;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.List;

/** NCC-8 8.6: what one participant receives or pays in a month over all services. */
public record ParticipantTotal(
        Settlement settlement, ParticipantCode participant, List<StatementLine> lines, Total total) {
    public static final ResultTable<ParticipantTotal> TABLE = table();

    private static final Term TOTAL = new Term("column.total_usd", Measure.USD);

    private static ResultTable<ParticipantTotal> table() {
        ResultTable<ParticipantTotal> table = ResultTable.<ParticipantTotal>named(
                        "liquidacion_participantes", StatementLine.TABLE.needs().toArray(Sheet[]::new))
                .key(Field.label(
                        "mes", ValueType.Kind.MONTH, each -> each.settlement().month()))
                .key(Field.text("participante", ParticipantTotal::participant))
                .with(Field.cents("total_usd", each -> each.total().figure()))
                .with(Field.choice("estado", each -> each.total().completeness()));
        for (Concept concept : Concept.values()) {
            table = table.with(Field.cents(concept.code(), (ParticipantTotal each) -> each.under(concept))
                    .labelled(concept));
        }
        return table.with(Field.support(each -> each.total().figure()));
    }

    public static List<ParticipantTotal> of(Settlement settlement) {
        boolean unsettled = settlement.applicable().stream()
                .anyMatch(service -> !settlement.lacking(service).isEmpty());
        List<ParticipantTotal> totals = new ArrayList<>();
        for (ParticipantCode participant : settlement.participants()) {
            List<StatementLine> lines = settlement.linesOf(participant).stream()
                    .filter(line -> settlement.lacking(line.concept().service()).isEmpty())
                    .toList();
            if (!lines.isEmpty()) {
                totals.add(new ParticipantTotal(
                        settlement,
                        participant,
                        lines,
                        total(lines, participant, settlement.month()).lacking(unsettled)));
            }
        }
        return totals;
    }

    public static Total total(List<StatementLine> lines, Object... about) {
        return Total.of(lines, StatementLine::amount, TOTAL, about);
    }

    /** Zero where the service was settled and the participant had no part in it. */
    public Quantity under(Concept concept) {
        for (StatementLine line : lines) {
            if (line.concept() == concept) {
                return line.amount();
            }
        }
        Term term = new Term(concept.message().key(), Measure.USD);
        return settlement
                .whyUnsettled(concept.service())
                .map(reason -> Quantity.missing(term, List.of(participant, settlement.month()), reason))
                .orElseGet(() -> Figure.of(0)
                        .named(term, participant, settlement.month())
                        .because(Message.of("why.noLine")));
    }
}
