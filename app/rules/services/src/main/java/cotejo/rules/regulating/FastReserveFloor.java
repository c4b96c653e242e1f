package cotejo.rules.regulating;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Production;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.fastreserve.RraDay;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PeakDay;
import cotejo.rules.inputs.ProjectedPeak;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.Settings;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.rro.Rro;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.table.Field;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** NCC-8 A.8.3.6: from seasonal year 2022, the fast reserve is at least the mean spinning reserve of the peak day. */
public record FastReserveFloor(LocalDate day, Quantity minimum, Quantity need, Quantity assigned, Quantity shortfall) {
    public static final ResultTable<FastReserveFloor> TABLE = ResultTable.<FastReserveFloor>named(
                    "rra_minimo", PeakDay.SHEET, RraNeeds.SHEET, RraOffers.SHEET)
            .key(Field.date("fecha", FastReserveFloor::day))
            .with(Field.figure("minimo_kw", Measure.KW, FastReserveFloor::minimum))
            .with(Field.figure("necesidad_kw", Measure.KW, FastReserveFloor::need))
            .with(Field.figure("asignada_kw", Measure.KW, FastReserveFloor::assigned))
            .with(Field.figure("faltante_kw", Measure.KW, FastReserveFloor::shortfall));

    private static final int FIRST_YEAR = 2022;
    private static final Term MINIMUM = new Term("column.minimo_kw", Measure.KW);
    private static final Term SHORTFALL = new Term("column.faltante_kw", Measure.KW);
    private static final FindingKind LOW_NEED = new FindingKind("rra_necesidad_baja", Severity.MEDIUM, TABLE.name());
    private static final FindingKind UNCHECKED =
            FindingKind.note("rra_minimo_no_calculable", Severity.NOTICE, TABLE.name());

    public static Outcome<FastReserveFloor> compute(Market market, Span.SeasonalYear year, List<RraDay> days) {
        Findings findings = new Findings();
        if (year.year() < FIRST_YEAR || days.isEmpty()) {
            return findings.beside(List.of());
        }
        Clause clause = Rule.RRA_NEED.clause();
        Quantity minimum = minimum(market, year);
        if (!minimum.isKnown()) {
            findings.add(UNCHECKED
                    .about(year.year(), clause)
                    .with("cause", minimum.whyUnknown())
                    .at(minimum));
        }
        for (RraDay each : days) {
            if (minimum.exceeds(each.need())) {
                findings.add(LOW_NEED.about(year.year(), clause)
                        .with("day", each.day())
                        .with("need", each.need().value())
                        .with("least", Math.rint(minimum.value()))
                        .at(each.need()));
            }
        }
        return findings.beside(days.stream()
                .map(each -> new FastReserveFloor(
                        each.day(),
                        minimum,
                        each.need(),
                        each.assigned(),
                        minimum.minus(each.assigned()).notNegative().as(SHORTFALL, clause, each.day())))
                .toList());
    }

    private static Quantity minimum(Market market, Span.SeasonalYear year) {
        Map<Integer, Row> planned = market.snapshot().rows(PeakDay.SHEET).stream()
                .filter(row -> row.get(Common.YEAR) == year.year())
                .collect(toMap(row -> row.get(Common.HOUR), row -> row));
        Optional<Row> peak = market.snapshot()
                .find(ProjectedPeak.SHEET, new RowKey(List.of(year.year()), null))
                .filter(row -> row.find(Common.DAY).isPresent());
        if (!planned.isEmpty()) {
            return mean(
                    MarketHour.of(peak.map(row -> row.get(Common.DAY)).orElse(year.first())).stream()
                            .map(hour -> planned(hour, planned.get(hour.hour()), market.settings(), year))
                            .toList(),
                    year);
        }
        return peak.<Quantity>map(row -> {
                    LocalDate day = row.get(Common.DAY);
                    return mean(
                                    SpinningReserve.on(
                                            day,
                                            market,
                                            new Production(market, YearMonth.from(day)),
                                            Rro.compute(market, new Span.OneDay(day))
                                                    .payments()),
                                    year)
                            .because(Message.of("why.peakDayAsRun"), row.fact(Common.DAY));
                })
                .orElseGet(() -> Quantity.missing(
                        MINIMUM, List.of(year), Message.of("gap.peakDay").with("year", year)));
    }

    private static SpinningReserve planned(
            MarketHour hour, @Nullable Row row, Settings settings, Span.SeasonalYear year) {
        Quantity generation = row == null
                ? Quantity.missing(
                        PeakDay.GENERATION.term(),
                        List.of(hour),
                        Message.of("gap.peakHour").with("hour", hour.hour()).with("year", year))
                : row.figure(PeakDay.GENERATION);
        Quantity up = (row == null
                        ? generation
                        : row.figure(PeakDay.RRO_UP).over(100).times(generation))
                .named(RroAssignments.UP.term(), hour);
        return SpinningReserve.of(hour, settings, generation, up, up);
    }

    private static Derived mean(List<SpinningReserve> hours, Span.SeasonalYear year) {
        return Figure.sum(hours, SpinningReserve::total)
                .over(hours.size())
                .times(1000)
                .as(MINIMUM, Rule.RRA_NEED.clause(), year);
    }
}
