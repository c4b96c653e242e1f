package cotejo.rules.firm;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.NormText;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.HydroProduction;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Stages;
import cotejo.rules.longterm.LongTerm;
import cotejo.rules.longterm.StageResult;
import cotejo.rules.market.Band;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** NCC-2 2.1.5 b: the stage of the seasonal year whose mean thermal requirement is highest. */
final class CriticalStage {
    static final Clause CLAUSE = NormText.NCC2_2008.clause("2.1.5 b");

    private static final Term REQUIREMENT = new Term("term.thermalRequirement", Measure.MWH);
    private static final Term DAYS = new Term("term.stageDays", Measure.DAYS);
    private static final Term PEAK_HOURS_A_DAY = new Term("term.peakHoursADay", Measure.HOURS);

    private final Quantity days;
    private final Quantity peakHoursADay;
    private final @Nullable Hydrology hydrology;

    private record Candidate(
            String code,
            LocalDate first,
            LocalDate last,
            List<Step> dates,
            Hydrology hydrology,
            Quantity requirement) {}

    private CriticalStage(Quantity days, Quantity peakHoursADay, @Nullable Hydrology hydrology) {
        this.days = days;
        this.peakHoursADay = peakHoursADay;
        this.hydrology = hydrology;
    }

    /** The case's own stages if it has any, else those of its simulation. */
    static CriticalStage find(Market market, Span.SeasonalYear year, LongTerm longTerm) {
        List<Candidate> own = given(market, year);
        List<Candidate> candidates = own.isEmpty() ? simulated(longTerm) : own;
        if (candidates.isEmpty()) {
            return unknown(
                    longTerm.isPlanned()
                            ? longTerm.whyNone()
                            : Message.of("gap.stages").with("year", year));
        }
        // Unknown requirements sort last, so the highest is unknown whenever any is.
        Candidate critical = candidates.stream()
                .reduce((best, next) -> Decimals.orderKey(next.requirement().value())
                                        > Decimals.orderKey(best.requirement().value())
                                || !next.requirement().isKnown()
                        ? next
                        : best)
                .orElseThrow();
        if (candidates.size() > 1 && !critical.requirement().isKnown()) {
            return unknown(critical.requirement().whyUnknown());
        }
        return of(market, critical, candidates);
    }

    private static List<Candidate> given(Market market, Span.SeasonalYear year) {
        List<Row> stages = market.snapshot().rows(Stages.SHEET).stream()
                .filter(stage -> year.contains(stage.get(Stages.FIRST_DAY)))
                .sorted(Comparator.comparing(stage -> stage.get(Stages.FIRST_DAY)))
                .toList();
        Map<String, Hydrology> hydrologies = Hydrology.of(
                stages.stream().map(stage -> stage.get(Stages.CODE)).toList(),
                market.snapshot().rows(HydroProduction.SHEET).stream()
                        .collect(groupingBy(row -> row.get(HydroProduction.STAGE))));
        return stages.stream()
                .map(stage -> {
                    Hydrology hydrology = requireNonNull(hydrologies.get(stage.get(Stages.CODE)));
                    return new Candidate(
                            stage.get(Stages.CODE),
                            stage.get(Stages.FIRST_DAY),
                            stage.get(Stages.LAST_DAY),
                            List.of(stage.fact(Stages.FIRST_DAY), stage.fact(Stages.LAST_DAY)),
                            hydrology,
                            stage.figure(Stages.DEMAND)
                                    .minus(hydrology.meanTotal())
                                    .as(REQUIREMENT, CLAUSE, stage));
                })
                .toList();
    }

    private static List<Candidate> simulated(LongTerm longTerm) {
        return StageResult.of(longTerm).stream()
                .filter(result -> result.stage().isInFirstYear())
                .map(result -> new Candidate(
                        Integer.toString(result.stage().number()),
                        result.stage().first(),
                        result.stage().last(),
                        List.of(),
                        Hydrology.of(result),
                        result.weeklyRequirement()))
                .toList();
    }

    private static CriticalStage of(Market market, Candidate critical, List<Candidate> candidates) {
        LocalDate first = critical.first();
        LocalDate last = critical.last();
        Decision choice = new Decision(
                Term.of("term.criticalStage"),
                List.of(),
                critical.code(),
                CLAUSE,
                Message.of("why.criticalStage"),
                candidates.stream().map(Candidate::requirement).toList());
        Quantity days = Figure.of(ChronoUnit.DAYS.between(first, last) + 1.0)
                .as(DAYS, CLAUSE, critical.code())
                .because(
                        Message.of("why.stageDays").with("from", first).with("until", last),
                        Stream.concat(Stream.of(choice), critical.dates().stream())
                                .toList());
        List<Integer> peak = market.bands().hours(first, Band.PEAK);
        Quantity peakHours = Figure.of(peak.size())
                .named(PEAK_HOURS_A_DAY, first)
                .because(
                        Message.of("why.peakHours").with("hours", peak),
                        peak.stream()
                                .map(hour -> market.bands().on(first, hour).fact())
                                .distinct()
                                .toList());
        return new CriticalStage(days, peakHours, critical.hydrology());
    }

    private static CriticalStage unknown(Message reason) {
        return new CriticalStage(
                Quantity.missing(DAYS, List.of(), reason), Quantity.missing(PEAK_HOURS_A_DAY, List.of(), reason), null);
    }

    Quantity days() {
        return days;
    }

    Quantity peakHoursADay() {
        return peakHoursADay;
    }

    /** Empty when the critical stage cannot be told. */
    Optional<Hydrology> hydrology() {
        return Optional.ofNullable(hydrology);
    }
}
