package cotejo.rules.firm;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import org.jspecify.annotations.Nullable;

/** A unit's firm offer for a seasonal year, with the two limits that can set it. {@code limit} is the one that does. */
public record FirmOffer(
        Availability availability,
        Quantity offer,
        @Nullable FirmLimit limit,
        Quantity byAvailability,
        Quantity byEnergy,
        FirmEnergy firmEnergy) {
    public static final ResultTable<FirmOffer> TABLE = ResultTable.<FirmOffer>named("oferta_firme", Units.SHEET)
            .key(Field.text("unidad", each -> each.unit().code()))
            .with(Field.figure("oferta_firme_mw", Measure.MW, FirmOffer::offer).summed())
            .with(Field.choice("limite", FirmLimit.class, FirmOffer::limit).explainedBy(FirmOffer::offer))
            .with(Field.choice(
                    "tecnologia", each -> each.unit().find(Units.TECHNOLOGY).orElse(null)))
            .with(Field.figure("potencia_maxima_mw", Measure.MW, FirmOffer::maximumPower)
                    .summed())
            .with(Field.figure(
                    "coefdisp_vigente",
                    Measure.RATIO,
                    each -> each.availability().inForce()))
            .with(Field.figure("por_disponibilidad_mw", Measure.MW, FirmOffer::byAvailability))
            .with(Field.figure("por_energia_mw", Measure.MW, FirmOffer::byEnergy))
            .with(Field.figure(
                    "energia_firme_mwh", Measure.MWH, each -> each.firmEnergy().energy()))
            .with(Field.text("participante", each -> each.unit().owner()))
            .with(Field.integer("anio", each -> each.availability().year().year()));

    public Unit unit() {
        return availability.unit();
    }

    public Quantity maximumPower() {
        return unit().figure(Units.MAXIMUM_POWER);
    }

    FirmOffer beside(Availability whole) {
        return new FirmOffer(whole, offer, limit, byAvailability, byEnergy, firmEnergy);
    }
}
