package cotejo.rules.settlement;

import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What programmes would pay a plant, or its owner, in a month that cannot be settled. It is no statement: nobody is charged. */
public record ProgrammedPay(
        YearMonth month, ParticipantCode participant, Quantity rro, Quantity forced, Total total, Message lacking) {
    public static final ResultTable<ProgrammedPay> TABLE = ResultTable.<ProgrammedPay>named(
                    "pago_programado", ProgrammeGeneration.SHEET)
            .key(Field.label("mes", ValueType.Kind.MONTH, ProgrammedPay::month))
            .key(Field.text("participante", ProgrammedPay::participant))
            .with(Field.cents("rro_usd", ProgrammedPay::rro))
            .with(Field.cents("sobrecosto_usd", ProgrammedPay::forced))
            .with(Field.cents("total_usd", each -> each.total().figure()))
            .with(Field.support(each -> each.total().figure()))
            .with(Field.coverage(each -> each.total().figure()))
            .with(Field.text("falta", ProgrammedPay::lacking));

    public static final Term TOTAL = new Term("term.programmedPay", Measure.USD);

    /** None for a month that has the market's demand, and so a statement. */
    public static List<ProgrammedPay> of(Settlement month) {
        List<ProgrammedPay> pay = new ArrayList<>();
        for (ParticipantCode participant : month.isWholeMarket() ? Set.<ParticipantCode>of() : month.participants()) {
            List<StatementLine> lines = month.linesOf(participant).stream()
                    .filter(line -> line.concept() == Concept.RRO_PAYMENT || line.concept() == Concept.FORCED_PAYMENT)
                    .toList();
            if (lines.stream().anyMatch(line -> line.amount().footing().programmed())) {
                Message unsettled = Message.of("why.notAStatement");
                Total sum = Total.of(lines, StatementLine::amount, TOTAL, participant, month.month());
                pay.add(new ProgrammedPay(
                        month.month(),
                        participant,
                        under(Concept.RRO_PAYMENT, lines),
                        under(Concept.FORCED_PAYMENT, lines),
                        sum.figure() instanceof Derived total ? Total.of(total.because(unsettled)) : sum,
                        lines.stream()
                                .filter(line -> line.completeness() != Completeness.COMPLETE)
                                .findFirst()
                                .flatMap(StatementLine::caveat)
                                .orElse(Message.of("text.lacksForStatement"))));
            }
        }
        return pay;
    }

    private static Quantity under(Concept concept, List<StatementLine> lines) {
        return lines.stream()
                .filter(line -> line.concept() == concept)
                .map(StatementLine::amount)
                .findFirst()
                .orElseGet(() -> Figure.of(0)
                        .named(
                                new Term(concept.message().key(), Measure.USD),
                                lines.get(0).participant(),
                                lines.get(0).month())
                        .because(Message.of("why.noLine")));
    }
}
