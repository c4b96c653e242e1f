package cotejo.rules.pradis;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.sheet.Column;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The five PRADIS criteria, in the norm's order. */
public enum Criterion implements Worded {
    IDLE_HOURS(PradisCriteria.IDLE_HOURS, Parameter.IDLE_HOURS_WEIGHT, "p_horas_no_operadas"),
    FAILED_STARTS(PradisCriteria.FAILED_STARTS, Parameter.FAILED_STARTS_WEIGHT, "p_arranques_fallidos"),
    HOURS_SINCE_CALL(PradisCriteria.HOURS_SINCE_CALL, Parameter.SINCE_CALL_WEIGHT, "p_horas_desde_convocatoria"),
    FORCED_OUTAGES(PradisCriteria.FORCED_OUTAGES, Parameter.FORCED_OUTAGES_WEIGHT, "p_salidas_forzadas"),
    UNAVAILABILITY(null, Parameter.UNAVAILABILITY_WEIGHT, "p_indisponibilidad");

    private static final Term UNAVAILABLE_SHARE = new Term("term.unavailability", Measure.RATIO);

    @SuppressWarnings("ImmutableEnumChecker") // Declarations never change once built.
    private final @Nullable Column<? extends Number> column;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Parameter<Double> weight;

    private final String field;

    Criterion(@Nullable Column<? extends Number> column, Parameter<Double> weight, String field) {
        this.column = column;
        this.weight = weight;
        this.field = field;
    }

    Quantity score(Candidate candidate, Supplier<Quantity> coefficient) {
        return switch (this) {
            case IDLE_HOURS -> candidate.idleHours();
            case FAILED_STARTS -> candidate.failedStarts();
            case HOURS_SINCE_CALL -> candidate.hoursSinceCall();
            case FORCED_OUTAGES -> candidate.forcedOutages();
            case UNAVAILABILITY ->
                Figure.of(1).minus(coefficient.get()).as(UNAVAILABLE_SHARE, Pradis.CLAUSE, candidate.unit());
        };
    }

    Parameter<Double> weight() {
        return weight;
    }

    /** The column that holds this criterion's part of the probability. */
    public String field() {
        return field;
    }

    Term part() {
        return new Term("column." + field, Measure.RATIO);
    }

    @Override
    public Message message() {
        return (column != null ? column.term() : UNAVAILABLE_SHARE).message();
    }
}
