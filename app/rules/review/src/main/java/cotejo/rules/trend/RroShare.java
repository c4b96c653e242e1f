package cotejo.rules.trend;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.YearMonth;

/**
 * One participant's part of a month's RRO pay. With no owners loaded, each plant is a participant.
 *
 * @param before its share of the previous month that the case holds
 */
public record RroShare(YearMonth month, ParticipantCode participant, Quantity pay, Quantity share, Quantity before) {
    public static final ResultTable<RroShare> TABLE = ResultTable.<RroShare>named(
                    "mercado_cuotas", RroAssignments.SHEET, RroOffers.SHEET)
            .key(Field.label("mes", ValueType.Kind.MONTH, RroShare::month))
            .key(Field.text("participante", RroShare::participant))
            .with(Field.figure("rro_usd", Measure.USD, RroShare::pay).summed())
            .with(Field.figure("cuota_pct", Measure.PERCENT, RroShare::share))
            .with(Field.figure("cuota_anterior_pct", Measure.PERCENT, RroShare::before))
            .with(Field.figure("cuota_ganada_pct", Measure.PERCENT, RroShare::gained))
            .with(Field.support(RroShare::pay))
            .with(Field.coverage(RroShare::pay));

    static final Term SHARE = new Term("column.cuota_pct", Measure.PERCENT);
    private static final Term GAINED = new Term("column.cuota_ganada_pct", Measure.PERCENT);

    public Quantity gained() {
        return share.minus(before).named(GAINED, participant, month);
    }
}
