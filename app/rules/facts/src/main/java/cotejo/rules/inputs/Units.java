package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Reference;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** Generating units and what is declared of them. */
public final class Units {
    public static final Column<UnitCode> CODE = Column.of("codigo", Common.UNIT_CODE);
    public static final Column<ParticipantCode> OWNER = Participants.PARTICIPANT.optional();
    public static final Column<Technology> TECHNOLOGY = Column.of("tecnologia", ValueType.choice(Technology.class));
    public static final Column<Double> MAXIMUM_POWER =
            Column.number("potencia_maxima_mw", Measure.MW, Limits.NOT_NEGATIVE);
    public static final Column<String> NAME =
            Column.of("nombre", ValueType.TEXT).optional();
    public static final Column<UnitCode> PLANT =
            Column.of("central", Common.UNIT_CODE).optional();
    public static final Column<UnitCode> GROUP =
            Column.of("grupo", Common.UNIT_CODE).optional();
    public static final Column<Regulation> REGULATION =
            Column.of("regulacion", ValueType.choice(Regulation.class)).byDefault(Regulation.RUN_OF_RIVER);
    public static final Column<Double> LOSS_FACTOR =
            Column.number("fpne", Measure.RATIO, Limits.POSITIVE).byDefault(1.0);
    public static final Column<Double> AVAILABILITY =
            Column.number("coefdisp", Measure.RATIO, Limits.between(0, 1)).optional();
    public static final Column<Boolean> CERTIFIED =
            Column.of("certificado", ValueType.FLAG).byDefault(true);
    public static final Column<Double> RENEWABLE_POWER = Column.number(
                    "potencia_renovable_mw", Measure.MW, Limits.NOT_NEGATIVE)
            .optional();
    public static final Column<Double> FIRM_ENERGY =
            Column.number("energia_firme_mwh", Measure.MWH, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> FIRM_OFFER = Column.number("oferta_firme_mw", Measure.MW, Limits.NOT_NEGATIVE)
            .optional()
            .labelled("term.declaredFirmOffer");
    public static final Column<Double> COMMITTED =
            Column.number("comprometida_mw", Measure.MW, Limits.NOT_NEGATIVE).byDefault(0.0);
    public static final Column<Double> RRO_RANGE =
            Column.number("rango_rro_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();
    public static final Column<Boolean> EXISTING_CONTRACT =
            Column.of("contrato_existente", ValueType.FLAG).byDefault(false);
    public static final Column<Boolean> OWN_METER =
            Column.of("medicion_independiente", ValueType.FLAG).byDefault(true);
    public static final Column<Boolean> OPERATING_IN_2008 =
            Column.of("operaba_en_2008", ValueType.FLAG).byDefault(false);

    public static final Column<Double> UPKEEP =
            Column.number("costo_oym", Measure.USD_PER_MWH, Limits.NOT_NEGATIVE).optional();
    public static final Column<String> FUEL =
            Column.of("combustible", ValueType.TEXT).optional().labelled("term.fuel");

    /** Of wind, sun or steam, with those filled in by studies. */
    public static final Column<Double> YEARS_ON_RECORD =
            Column.number("anios_registro", Measure.YEARS, Limits.NOT_NEGATIVE).optional();

    public static final Column<Double> YEARS_MEASURED =
            Column.number("anios_medidos", Measure.YEARS, Limits.NOT_NEGATIVE).optional();

    public static final Sheet SHEET = Sheet.keyed("Unidades", CODE, Common.FROM)
            .with(
                    OWNER,
                    TECHNOLOGY,
                    MAXIMUM_POWER,
                    NAME,
                    PLANT,
                    GROUP,
                    REGULATION,
                    LOSS_FACTOR,
                    AVAILABILITY,
                    CERTIFIED,
                    RENEWABLE_POWER,
                    FIRM_ENERGY,
                    FIRM_OFFER,
                    COMMITTED,
                    RRO_RANGE,
                    EXISTING_CONTRACT,
                    OWN_METER,
                    OPERATING_IN_2008,
                    UPKEEP,
                    FUEL,
                    YEARS_ON_RECORD,
                    YEARS_MEASURED)
            .withRoster();

    /** The column by which other sheets name a unit, or where a rule allows it a plant or a group. */
    public static final Column<UnitCode> UNIT = Column.of("unidad", Common.UNIT_CODE)
            .alsoNamed("nemo")
            .referringTo(new Reference(SHEET, CODE), new Reference(SHEET, PLANT), new Reference(SHEET, GROUP));

    /** Names a unit or a participant, as the rest of its row decides. */
    public static final Column<String> RESPONSIBLE = Column.of("responsable", ValueType.TEXT)
            .optional()
            .referringTo(
                    new Reference(SHEET, CODE),
                    new Reference(SHEET, PLANT),
                    new Reference(SHEET, GROUP),
                    new Reference(Participants.SHEET, Participants.CODE));

    private Units() {}
}
