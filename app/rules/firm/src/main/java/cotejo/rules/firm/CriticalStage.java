package cotejo.rules.firm;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.NormText;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.FirmStageReading;
import cotejo.rules.inputs.HydroProduction;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Setting;
import cotejo.rules.inputs.Stages;
import cotejo.rules.longterm.LongTerm;
import cotejo.rules.longterm.Simulation;
import cotejo.rules.longterm.Stage;
import cotejo.rules.longterm.StageResult;
import cotejo.rules.market.Band;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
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
    private final List<FirmStage> leading;

    private record Candidate(
            String code,
            LocalDate first,
            LocalDate last,
            List<Step> dates,
            Hydrology hydrology,
            Quantity requirement) {}

    private CriticalStage(
            Quantity days, Quantity peakHoursADay, @Nullable Hydrology hydrology, List<FirmStage> leading) {
        this.leading = leading;
        this.days = days;
        this.peakHoursADay = peakHoursADay;
        this.hydrology = hydrology;
    }

    /** The case's own stages if it has any, else those of its simulation. */
    static CriticalStage find(Market market, Span.SeasonalYear year, LongTerm longTerm) {
        List<Candidate> own = given(market, year);
        List<Candidate> candidates = own.isEmpty()
                ? longTerm.simulation()
                        .map(run -> simulated(market, longTerm, run))
                        .orElse(List.of())
                : own;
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

    private static List<Candidate> simulated(Market market, LongTerm longTerm, Simulation simulation) {
        Span.SeasonalYear year = simulation.study().year();
        List<StageResult> weeks = StageResult.of(longTerm).subList(0, Stage.IN_A_YEAR);
        Setting<FirmStageReading> reading = market.settings().on(Parameter.FIRM_STAGE, year.first());
        // A case of the earlier method declared its firm energies by the week, so it keeps its weeks until told
        // otherwise.
        boolean weekly = reading.value() == FirmStageReading.WEEK
                || (simulation.isByEarlierMethod() && reading.origin() instanceof Origin.ByDefault);
        List<Step> grounds = List.of(simulation.isByEarlierMethod() ? simulation.account() : reading.fact());
        return weekly
                ? weeks.stream().map(week -> ofWeek(week, grounds)).toList()
                : year.months().stream()
                        .map(month -> ofMonth(SimulatedMonth.of(month, weeks), simulation, grounds))
                        .toList();
    }

    /** Brought to seven days, so that the year's last week is not the critical one merely for being longer. */
    private static Candidate ofWeek(StageResult week, List<Step> grounds) {
        Stage stage = week.stage();
        String code = Integer.toString(stage.number());
        Hydrology hydrology = Hydrology.simulated(
                code, week.simulation(), subject -> week.simulation().production(subject, stage)::figure);
        Figure requirement = week.demand().minus(hydrology.meanTotal());
        return new Candidate(
                code,
                stage.first(),
                stage.last(),
                grounds,
                hydrology,
                stage.days() == 7
                        ? requirement.as(REQUIREMENT, CLAUSE, code)
                        : requirement
                                .times(7)
                                .over(stage.days())
                                .as(REQUIREMENT, CLAUSE, code)
                                .because(Message.of("why.sevenDays")));
    }

    private static Candidate ofMonth(SimulatedMonth month, Simulation simulation, List<Step> grounds) {
        String code = month.month().toString();
        Hydrology hydrology = Hydrology.simulated(code, simulation, subject -> month.production(simulation, subject));
        return new Candidate(
                code,
                month.month().atDay(1),
                month.month().atEndOfMonth(),
                grounds,
                hydrology,
                month.demand().minus(hydrology.meanTotal()).as(REQUIREMENT, CLAUSE, code));
    }

    private static CriticalStage of(Market market, Candidate critical, List<Candidate> candidates) {
        LocalDate first = critical.first();
        LocalDate last = critical.last();
        List<FirmStage> leading = candidates.stream()
                .sorted(Comparator.comparingDouble(
                        each -> -Decimals.orderKey(each.requirement().value())))
                .limit(2)
                .map(each -> new FirmStage(each.first(), each.last(), each.requirement()))
                .toList();
        Decision choice = new Decision(
                Term.of("term.criticalStage"),
                List.of(),
                critical.code(),
                CLAUSE,
                leading.size() < 2
                        ? Message.of("why.criticalStage")
                        : Message.of("why.criticalStageOver")
                                .with("period", leading.get(1).period())
                                .with(
                                        "energy",
                                        Numerals.fixed(
                                                critical.requirement()
                                                        .minus(leading.get(1).requirement())
                                                        .value(),
                                                0)),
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
        return new CriticalStage(days, peakHours, critical.hydrology(), leading);
    }

    private static CriticalStage unknown(Message reason) {
        return new CriticalStage(
                Quantity.missing(DAYS, List.of(), reason),
                Quantity.missing(PEAK_HOURS_A_DAY, List.of(), reason),
                null,
                List.of());
    }

    /** The critical stage and then the runner-up, as far as they can be told. */
    List<FirmStage> leading() {
        return leading;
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
