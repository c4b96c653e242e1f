package cotejo.rules.investment;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.AgcInvestments;
import cotejo.rules.inputs.BlackStart;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.YearMonth;

/** What one unit is paid in a month for an investment. */
public record Annuity(
        YearMonth month, UnitCode unit, ParticipantCode owner, Quantity investment, Quantity factor, Quantity payment) {
    public static final ResultTable<Annuity> BLACK_START = table("arranque_negro", BlackStart.SHEET);
    public static final ResultTable<Annuity> AGC = table("inversion_agc", AgcInvestments.SHEET);

    private static ResultTable<Annuity> table(String name, Sheet source) {
        return ResultTable.<Annuity>named(name, source)
                .key(Field.label("mes", ValueType.Kind.MONTH, Annuity::month))
                .key(Field.text("unidad", Annuity::unit))
                .with(Field.text("participante", Annuity::owner))
                .with(Field.figure("inversion_usd", Measure.USD, Annuity::investment))
                .with(Field.figure("frc", Measure.RATIO, Annuity::factor))
                .with(Field.figure("pago_usd", Measure.USD, Annuity::payment).summed());
    }
}
