package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.ChoiceList;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Captioned;
import cotejo.rules.text.Choice;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A value or a reading that a case may set, from a date, in its {@code Parametros} sheet. */
public final class Parameter<T> implements Choice {
    public static final Parameter<Double> REFERENCE_PRICE = number("prefp", Measure.USD_PER_KW_MONTH, Limits.POSITIVE);
    public static final Parameter<Double> RRO_MULTIPLIER = number("rro_multiplicador", Measure.RATIO, Limits.POSITIVE);
    public static final Parameter<Double> REGULATING_PERCENT = percent("rrr_porcentaje");
    public static final Parameter<LocalDate> RRA_2021_TEXT_FROM = of("rra_texto_2021_desde", ValueType.DATE);
    public static final Parameter<LocalDate> RRA_ENERGY_SHARING_FROM = of("rra_reparto_energia_desde", ValueType.DATE);
    public static final Parameter<LocalDate> AVAILABILITY_CUT_OFF = of("coefdisp_corte", ValueType.DATE);
    public static final Parameter<Double> IDLE_HOURS_WEIGHT = percent("pradis_peso_horas_no_operadas");
    public static final Parameter<Double> FAILED_STARTS_WEIGHT = percent("pradis_peso_arranques_fallidos");
    public static final Parameter<Double> SINCE_CALL_WEIGHT = percent("pradis_peso_horas_desde_convocatoria");
    public static final Parameter<Double> FORCED_OUTAGES_WEIGHT = percent("pradis_peso_salidas_forzadas");
    public static final Parameter<Double> UNAVAILABILITY_WEIGHT = percent("pradis_peso_indisponibilidad");
    public static final Parameter<ShortFailureReading> SHORT_FAILURE =
            of("rro_falla_breve", ValueType.choice(ShortFailureReading.class));
    public static final Parameter<LeastMarginReading> LEAST_MARGIN =
            of("rro_margen_minimo", ValueType.choice(LeastMarginReading.class));
    public static final Parameter<FirmEnergyReading> FIRM_ENERGY_SERIES =
            of("energia_firme_serie", ValueType.choice(FirmEnergyReading.class));
    public static final Parameter<PradisScaleReading> PRADIS_SCALE =
            of("pradis_escala", ValueType.choice(PradisScaleReading.class));

    public static final Parameter<RegulatingShareReading> REGULATING_SHARE =
            of("rrr_reparto", ValueType.choice(RegulatingShareReading.class));
    public static final Parameter<SurplusSharing> SURPLUS_SHARING =
            of("recorte_reparto", ValueType.choice(SurplusSharing.class));
    public static final Parameter<ForcedReading> FORCED_TEST =
            of("forzada_criterio", ValueType.choice(ForcedReading.class));
    public static final Parameter<LowerGrowthReading> LOWER_GROWTH =
            of("demanda_limite_inferior", ValueType.choice(LowerGrowthReading.class));
    public static final Parameter<Double> TEST_POWER_FACTOR =
            number("prueba_factor_potencia", Measure.RATIO, new Limits(0, false, 1));
    public static final Parameter<Double> TEST_FACTOR_TOLERANCE =
            number("prueba_tolerancia_factor", Measure.RATIO, Limits.between(0, 1));
    public static final Parameter<Double> BLACK_START_RATE = percent("arranque_negro_tasa");
    public static final Parameter<Double> BLACK_START_YEARS =
            number("arranque_negro_anios", Measure.YEARS, Limits.POSITIVE);
    public static final Parameter<Double> AGC_RATE = percent("agc_tasa");
    public static final Parameter<Double> AGC_YEARS = number("agc_anios", Measure.YEARS, Limits.POSITIVE);
    public static final Parameter<Double> AGC_ERROR_LIMIT = number("agc_luce", Measure.PERCENT, Limits.POSITIVE);
    public static final Parameter<Double> AGC_ERROR_SECONDS = number("agc_ctu", Measure.SECONDS, Limits.POSITIVE);
    public static final Parameter<Double> AGC_SUSPENSION_SECONDS = number("agc_tsu", Measure.SECONDS, Limits.POSITIVE);
    public static final Parameter<Integer> BASELINE_DAYS = new Parameter<>(Column.integer("di_dias_referencia", 1, 60));
    public static final Parameter<Double> BASELINE_ADJUSTMENT = percent("di_ajuste_maximo");
    public static final Parameter<Double> POWER_FACTOR =
            number("factor_potencia", Measure.RATIO, new Limits(0, false, 1));

    public static final Parameter<Double> FIRST_FAILURE_STEP =
            number("primer_escalon_falla", Measure.USD_PER_MWH, Limits.POSITIVE);
    public static final Parameter<Double> RRO_NEED_PERCENT = percent("rro_necesidad_porcentaje");
    public static final Parameter<Integer> BLACK_START_UNITS =
            new Parameter<>(Column.integer("arranque_negro_unidades", 1, 1000));

    public static final Parameter<Integer> SERIES = new Parameter<>(Column.integer("lp_series", 2, 200));
    public static final Parameter<Integer> SEED = new Parameter<>(Column.integer("lp_semilla", 0, 999_999_999));
    public static final Parameter<FirmStageReading> FIRM_STAGE =
            of("lp_etapa_firme", ValueType.choice(FirmStageReading.class));
    public static final Parameter<StudyReserveReading> STUDY_RESERVE =
            of("lp_reserva_regulante", ValueType.choice(StudyReserveReading.class));
    public static final Parameter<Double> DEMAND_GROWTH =
            number("lp_crecimiento_demanda", Measure.PERCENT, Limits.between(-50, 50));
    public static final Parameter<Double> COST_SPREAD = number("cvg_desvio_maximo", Measure.PERCENT, Limits.POSITIVE);
    public static final Parameter<Double> OPERATING_TOLERANCE =
            number("operacion_tolerancia_mw", Measure.MW, Limits.NOT_NEGATIVE);
    public static final Parameter<Double> ADDITIONAL_DEMAND = percent("mer_cad");
    public static final Parameter<Double> MONEY_TOLERANCE = number("tolerancia_usd", Measure.USD, Limits.NOT_NEGATIVE);
    public static final Parameter<Boolean> PARTIAL_FILING = of("informe_parcial", ValueType.FLAG);
    public static final Parameter<Double> OTHER_TOLERANCE =
            number("tolerancia_otras", Measure.RATIO, Limits.NOT_NEGATIVE);

    /** Those that have a default, and so a value on every day. */
    public static final List<Parameter<?>> ALL = List.of(
            REFERENCE_PRICE,
            RRO_MULTIPLIER,
            REGULATING_PERCENT,
            RRA_2021_TEXT_FROM,
            RRA_ENERGY_SHARING_FROM,
            AVAILABILITY_CUT_OFF,
            IDLE_HOURS_WEIGHT,
            FAILED_STARTS_WEIGHT,
            SINCE_CALL_WEIGHT,
            FORCED_OUTAGES_WEIGHT,
            UNAVAILABILITY_WEIGHT,
            SHORT_FAILURE,
            LEAST_MARGIN,
            FIRM_ENERGY_SERIES,
            PRADIS_SCALE,
            REGULATING_SHARE,
            FORCED_TEST,
            SURPLUS_SHARING,
            LOWER_GROWTH,
            TEST_POWER_FACTOR,
            TEST_FACTOR_TOLERANCE,
            BLACK_START_RATE,
            BLACK_START_YEARS,
            AGC_RATE,
            AGC_YEARS,
            AGC_ERROR_LIMIT,
            AGC_ERROR_SECONDS,
            AGC_SUSPENSION_SECONDS,
            BASELINE_DAYS,
            BASELINE_ADJUSTMENT,
            POWER_FACTOR,
            SERIES,
            SEED,
            FIRM_STAGE,
            STUDY_RESERVE,
            COST_SPREAD,
            OPERATING_TOLERANCE,
            MONEY_TOLERANCE,
            OTHER_TOLERANCE);

    /** With those too that only a case can give, such as a value that stands in a text that we do not hold. */
    public static final List<Parameter<?>> KNOWN = Stream.<Parameter<?>>concat(
                    ALL.stream(),
                    Stream.of(
                            FIRST_FAILURE_STEP,
                            RRO_NEED_PERCENT,
                            BLACK_START_UNITS,
                            DEMAND_GROWTH,
                            ADDITIONAL_DEMAND,
                            PARTIAL_FILING))
            .toList();

    private static final ChoiceList<Parameter<?>> LISTED = new ChoiceList<>(KNOWN);

    private final Column<T> declaration;

    private Parameter(Column<T> declaration) {
        this.declaration = declaration.labelled("parameter." + declaration.name());
    }

    private static <T> Parameter<T> of(String name, ValueType<T> type) {
        return new Parameter<>(Column.of(name, type));
    }

    private static Parameter<Double> number(String name, Measure measure, Limits limits) {
        return new Parameter<>(Column.number(name, measure, limits));
    }

    private static Parameter<Double> percent(String name) {
        return number(name, Measure.PERCENT, Limits.between(0, 100));
    }

    public static Optional<Parameter<?>> named(String name) {
        return KNOWN.stream()
                .filter(parameter -> parameter.declaration.answersTo(name))
                .findFirst();
    }

    /** By its name or, failing that, by the words in which it is shown. */
    public static Optional<Parameter<?>> called(String words) {
        return LISTED.find(words);
    }

    @Override
    public String code() {
        return name();
    }

    @Override
    public Message message() {
        return declaration.term().message();
    }

    @Override
    public List<? extends Worded> wordings() {
        return declaration.wordings();
    }

    public String name() {
        return declaration.name();
    }

    /** For a message: what it is, or its name at the command line. */
    public Captioned captioned() {
        return Captioned.name(name(), declaration.term());
    }

    /** Its name, type, unit and limits, declared as a column's are. */
    public Column<T> declaration() {
        return declaration;
    }
}
