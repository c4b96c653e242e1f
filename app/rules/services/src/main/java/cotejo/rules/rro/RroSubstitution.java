package cotejo.rules.rro;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;

/** What the owner of a failed unit pays for one hour of its substitutes. */
public record RroSubstitution(
        MarketHour hour, UnitCode failed, ParticipantCode owner, Quantity margin, Quantity charge) {
    public static final ResultTable<RroSubstitution> TABLE = ResultTable.<RroSubstitution>named(
                    "rro_sustituciones", RroFailures.SHEET, RroAssignments.SHEET)
            .key(Field.date("fecha", each -> each.hour().day()))
            .key(Field.integer("hora", each -> each.hour().hour()))
            .key(Field.text("unidad", RroSubstitution::failed))
            .with(Field.text("participante", RroSubstitution::owner))
            .with(Field.figure("margen_mw", Measure.MW, RroSubstitution::margin))
            .with(Field.figure("cargo_usd", Measure.USD, RroSubstitution::charge)
                    .summed());
}
