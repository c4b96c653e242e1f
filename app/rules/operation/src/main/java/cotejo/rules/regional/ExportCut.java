package cotejo.rules.regional;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ExportCuts;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;

/** NCC-1 1.5.4.2: an exporting plant's share of a cut, beside what it was made to give up. */
public record ExportCut(Row row, Quantity due) {
    public static final ResultTable<ExportCut> TABLE = ResultTable.<ExportCut>named("mer_recortes", ExportCuts.SHEET)
            .byHour(each -> Common.hourOf(each.row()))
            .key(Field.text("unidad", each -> each.row().get(Units.UNIT)))
            .with(Field.figure("proporcional_mw", Measure.MW, ExportCut::due).summed())
            .with(Field.figure(
                            "reducida_mw",
                            Measure.MW,
                            (ExportCut each) -> each.row().figure(ExportCuts.CUT))
                    .summed())
            .with(Field.figure(
                            "exportaba_mw",
                            Measure.MW,
                            (ExportCut each) -> each.row().figure(ExportCuts.EXPORTING))
                    .summed());
}
