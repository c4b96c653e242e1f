package cotejo.rules.realtime;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Term;

/** The figures of the post-dispatch report, which add up over days but for the price. */
enum ReportFigure {
    PRICE("poe_promedio", Measure.USD_PER_MWH),
    DEMAND("demanda_mwh", Measure.MWH),
    GENERATION("generacion_mwh", Measure.MWH),
    PROGRAMMED("programada_mwh", Measure.MWH),
    RRO("rro_usd", Measure.USD),
    FAST_RESERVE("rra_usd", Measure.USD),
    FORCED("sobrecosto_usd", Measure.USD),
    RATIONED("racionada_mwh", Measure.MWH),
    UNAVAILABLE("horas_indisponibles", Measure.HOURS),
    TRIGGERS("causas_de_redespacho", Measure.COUNT),
    ORDERS_NOT_MET("ordenes_incumplidas", Measure.COUNT),
    REGULATING("rrr_usd", Measure.USD),
    BLACK_START("arranque_negro_usd", Measure.USD),
    INTERRUPTIBLE("interrumpible_usd", Measure.USD),
    REACTIVE("reactiva_usd", Measure.USD);

    private final String column;
    private final Measure measure;

    ReportFigure(String column, Measure measure) {
        this.column = column;
        this.measure = measure;
    }

    String column() {
        return column;
    }

    Term term() {
        return new Term("column." + column, measure);
    }
}
