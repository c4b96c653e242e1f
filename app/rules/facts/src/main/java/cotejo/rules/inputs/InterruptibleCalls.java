package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.CallPurpose;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Reference;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The orders to shed a block of interruptible demand. */
public final class InterruptibleCalls {
    public static final Column<CallPurpose> PURPOSE =
            Column.of("destino", ValueType.choice(CallPurpose.class)).byDefault(CallPurpose.NATIONAL);
    public static final Column<Boolean> COMPLIED =
            Column.of("cumplio", ValueType.FLAG).byDefault(true);
    public static final Column<Double> ESTIMATE =
            Column.number("estimada_mwh", Measure.MWH, Limits.NOT_NEGATIVE).optional();
    public static final Column<ParticipantCode> SUBSTITUTE = Column.of("sustituto", Common.PARTICIPANT_CODE)
            .optional()
            .referringTo(new Reference(Participants.SHEET, Participants.CODE));
    public static final Column<Double> REGIONAL_PRICE = Column.number(
                    "precio_mer", Measure.USD_PER_MWH, Limits.NOT_NEGATIVE)
            .optional();
    public static final Column<Double> COVER_COST =
            Column.number("cobertura_usd", Measure.USD, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> DEVIATIONS =
            Column.number("desviaciones_usd", Measure.USD, Limits.NOT_NEGATIVE).optional();
    public static final Sheet SHEET = Sheet.keyed(
                    "ConvocatoriasDI", Participants.PARTICIPANT, InterruptibleOffers.BLOCK, Common.START)
            .with(Common.FIRM_END, PURPOSE, COMPLIED, ESTIMATE, SUBSTITUTE, REGIONAL_PRICE, COVER_COST, DEVIATIONS)
            .ordered(Common.START, Common.FIRM_END);

    private InterruptibleCalls() {}
}
