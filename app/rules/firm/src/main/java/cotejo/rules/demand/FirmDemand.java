package cotejo.rules.demand;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.DeclaredDemand;
import cotejo.rules.inputs.DemandHistory;
import cotejo.rules.inputs.ProjectedPeak;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.util.List;
import java.util.Optional;

/**
 * One consumer's projection for a seasonal year, and its share of the projected peak.
 *
 * @param records those of the five years that count
 * @param clarifying holds a yes or a no; nothing if the projection is not computable
 */
public record FirmDemand(
        ParticipantCode participant,
        int year,
        List<Row> records,
        Quantity ownRate,
        Quantity rate,
        Quantity projected,
        Quantity declared,
        Step clarifying,
        Quantity firm) {
    public static final ResultTable<FirmDemand> TABLE = ResultTable.<FirmDemand>named(
                    "demanda_firme", DemandHistory.SHEET, DeclaredDemand.SHEET, ProjectedPeak.SHEET)
            .key(Field.text("participante", FirmDemand::participant))
            .with(Field.figure("tasa", Measure.RATIO, FirmDemand::rate))
            .with(Field.figure("proyectada_kw", Measure.KW, FirmDemand::projected)
                    .summed())
            .with(Field.figure("declarada_kw", Measure.KW, FirmDemand::declared))
            .with(Field.<FirmDemand>label(
                            "aclaracion",
                            ValueType.Kind.FLAG,
                            each -> each.clarifying().result().orElse(null))
                    .explainedBy(FirmDemand::clarifying))
            .with(Field.figure("demanda_firme_kw", Measure.KW, FirmDemand::firm).summed())
            .with(Field.figure("tasa_sin_limites", Measure.RATIO, FirmDemand::ownRate))
            .with(Field.integer("anio", FirmDemand::year));

    /** NCC-2 2.6.4: a declaration stands unquestioned between these multiples of the projection. */
    public static final double LEAST = 0.98;

    public static final double MOST = 1.05;

    public boolean needsClarifying() {
        return clarifying.result().equals(Optional.of(true));
    }
}
