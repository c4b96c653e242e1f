package cotejo.rules.pradis;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.PradisSelections;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.stream.Stream;

/**
 * Whether the operator's selections of a seasonal year are likely under the weights. Each of three tests is a finding when its p-value is
 * under {@code threshold}; no finding does not show that the selections were fair.
 *
 * @param statistic Pearson's, whose p-value is {@code pValue}
 * @param unitPValue of the unit that strays most, allowing for how many there are
 * @param logarithms the sum of the log probabilities of what was selected
 */
public record Fairness(
        int year,
        int weeks,
        List<Tally> tallies,
        Quantity statistic,
        Quantity pValue,
        Quantity unitPValue,
        Quantity logarithms,
        Quantity logarithmsPValue,
        Quantity threshold) {
    static final Clause CLAUSE = Rule.PRADIS_AUDIT.clause();
    static final Term STATISTIC = new Term("column.estadistico", Measure.RATIO);
    static final Term UNIT_P = new Term("column.valor_p_unidad", Measure.RATIO);
    static final Term LOGARITHMS = new Term("column.log_probabilidad", Measure.RATIO);
    static final Term LOGARITHMS_P = new Term("column.valor_p_log", Measure.RATIO);
    static final Term TAIL = new Term("column.cola_bilateral", Measure.RATIO);
    static final Term ADJUSTED = new Term("column.valor_p_ajustado", Measure.RATIO);

    /** One fair year in twenty, shared among three tests and twelve monthly looks. */
    static final Quantity THRESHOLD = Figure.of(0.05)
            .over(3)
            .over(12)
            .as(new Term("column.umbral_p", Measure.RATIO), CLAUSE)
            .because(Message.of("why.pradisThreshold"));

    public static final ResultTable<Fairness> TABLE = ResultTable.<Fairness>named(
                    "pradis_auditoria", PradisSelections.SHEET, PradisCriteria.SHEET)
            .key(Field.integer("anio", Fairness::year))
            .with(Field.figure("valor_p", Measure.RATIO, Fairness::pValue))
            .with(Field.figure("estadistico", Measure.RATIO, Fairness::statistic))
            .with(Field.integer("semanas", Fairness::weeks))
            .with(Field.figure("valor_p_unidad", Measure.RATIO, Fairness::unitPValue))
            .with(Field.figure("log_probabilidad", Measure.RATIO, Fairness::logarithms))
            .with(Field.figure("valor_p_log", Measure.RATIO, Fairness::logarithmsPValue))
            .with(Field.figure("umbral_p", Measure.RATIO, Fairness::threshold))
            .with(Field.text("nota", Fairness::conclusion));

    /** With Pearson's test alone. */
    public Fairness(int year, int weeks, List<Tally> tallies, Quantity statistic, Quantity pValue) {
        this(
                year,
                weeks,
                tallies,
                statistic,
                pValue,
                untested(UNIT_P, year),
                untested(LOGARITHMS, year),
                untested(LOGARITHMS_P, year),
                THRESHOLD);
    }

    public boolean isUnlikely() {
        return Stream.of(pValue, unitPValue, logarithmsPValue).anyMatch(threshold::exceeds);
    }

    /** What the tests allow one to say, and what they do not. */
    public Message conclusion() {
        return Message.of(isUnlikely() ? "pradis.unlikely" : "pradis.noFinding").with("weeks", weeks);
    }

    private static Quantity untested(Term term, Object about) {
        return Quantity.missing(
                term, List.of(about), Message.of("gap.undefined").with("term", term));
    }

    /**
     * How often one unit or plant was selected, and how often it would be on average.
     *
     * @param tail its own exact two-sided p-value
     * @param adjusted the same, allowing for the number of units
     */
    public record Tally(
            int year, UnitCode unit, Quantity observed, Quantity expected, Quantity tail, Quantity adjusted) {
        public static final ResultTable<Tally> TABLE = ResultTable.<Tally>named(
                        "pradis_frecuencias", PradisSelections.SHEET, PradisCriteria.SHEET)
                .key(Field.text("unidad", Tally::unit))
                .with(Field.figure("elegida_veces", Measure.COUNT, Tally::observed)
                        .summed())
                .with(Field.figure("esperadas", Measure.RATIO, Tally::expected).summed())
                .with(Field.figure("estadistico", Measure.RATIO, Tally::departure)
                        .summed())
                .with(Field.integer("anio", Tally::year))
                .with(Field.figure("cola_bilateral", Measure.RATIO, Tally::tail))
                .with(Field.figure("valor_p_ajustado", Measure.RATIO, Tally::adjusted));

        public Tally(int year, UnitCode unit, Quantity observed, Quantity expected) {
            this(year, unit, observed, expected, untested(TAIL, unit), untested(ADJUSTED, unit));
        }

        public Quantity departure() {
            return Figure.of(1)
                    .times(observed)
                    .minus(expected)
                    .squared()
                    .over(expected)
                    .as(STATISTIC, CLAUSE, unit);
        }
    }
}
