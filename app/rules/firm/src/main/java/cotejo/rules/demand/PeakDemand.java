package cotejo.rules.demand;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.PeakDay;
import cotejo.rules.inputs.ProjectedPeak;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.table.Field;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** NCC-2 2.5: the projected peak, as its generation with both spinning reserves, beside the figure that the case gives. */
public record PeakDemand(
        int year, Quantity generation, Quantity regulating, Quantity operating, Quantity computed, Quantity inForce) {
    private static final Clause CLAUSE = Rule.PROJECTED_PEAK.clause();
    private static final Term GENERATION = new Term("column.generacion_kw", Measure.KW);
    private static final Term IN_FORCE = new Term("term.projectedPeak", Measure.KW);

    public static final ResultTable<PeakDemand> TABLE = ResultTable.<PeakDemand>named(
                    "demanda_maxima", ProjectedPeak.SHEET, PeakDay.SHEET)
            .key(Field.integer("anio", PeakDemand::year))
            .with(Field.figure("dmp_kw", Measure.KW, PeakDemand::inForce))
            .with(Field.figure("calculada_kw", Measure.KW, PeakDemand::computed))
            .with(Field.figure("generacion_kw", Measure.KW, PeakDemand::generation))
            .with(Field.figure("rrr_kw", Measure.KW, PeakDemand::regulating))
            .with(Field.figure("rro_kw", Measure.KW, PeakDemand::operating));

    private static final FindingKind DIFFERS = new FindingKind("dmp_distinta", Severity.MEDIUM, TABLE.name());

    /** The peak day is given to a tenth of a MW or so. */
    private static final double ROUNDING_KW = 500;

    /** Nothing if the case has neither sheet's rows for the year. */
    public static Optional<PeakDemand> of(Market market, Span.SeasonalYear year) {
        Optional<Row> given = market.snapshot().find(ProjectedPeak.SHEET, new RowKey(List.of(year.year()), null));
        List<Row> hours = market.snapshot().rows(PeakDay.SHEET).stream()
                .filter(row -> row.get(Common.YEAR) == year.year())
                .toList();
        if (given.isEmpty() && hours.isEmpty()) {
            return Optional.empty();
        }
        Optional<Row> peak = hours.stream().max(Comparator.comparing(row -> row.get(PeakDay.GENERATION)));
        Quantity generation = peak.<Quantity>map(
                        row -> row.figure(PeakDay.GENERATION).times(1000).named(GENERATION, row))
                .orElseGet(() -> Quantity.missing(
                        GENERATION, List.of(year), Message.of("gap.noPeakDay").with("year", year)));
        Quantity regulating = generation
                .times(market.settings().figure(Parameter.REGULATING_PERCENT, year.first()))
                .over(100)
                .as(new Term("column.rrr_kw", Measure.KW), CLAUSE, year);
        Quantity operating = peak.<Figure>map(
                        row -> generation.times(row.figure(PeakDay.RRO_UP)).over(100))
                .orElse(generation)
                .as(new Term("column.rro_kw", Measure.KW), CLAUSE, year);
        Quantity computed = generation
                .plus(regulating)
                .plus(operating)
                .as(new Term("column.calculada_kw", Measure.KW), CLAUSE, year);
        return Optional.of(new PeakDemand(
                year.year(),
                generation,
                regulating,
                operating,
                computed,
                given.map(row -> row.figure(ProjectedPeak.POWER))
                        .filter(Quantity::isKnown)
                        .orElse(computed)
                        .named(IN_FORCE, year)));
    }

    void check(Findings findings) {
        if (inForce.minus(computed).magnitude().exceeds(ROUNDING_KW)) {
            findings.add(DIFFERS.about(year, CLAUSE)
                    .with("declared", inForce.value())
                    .with("computed", Numerals.fixed(computed.value(), 0))
                    .at(inForce));
        }
    }
}
