package cotejo.rules.longterm;

import static java.util.stream.Collectors.toSet;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.costs.CostProjection;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.FuelIndices;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RiverFlows;
import cotejo.rules.inputs.SignOffs;
import cotejo.rules.inputs.Simulations;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Lazy;
import cotejo.rules.table.Severity;
import cotejo.rules.testing.TestedPowers;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A seasonal year's long-term study, and its simulation if the case holds one that is still of these inputs. */
public final class LongTerm {
    private static final String TABLE = StageResult.TABLE.name();
    private static final FindingKind NOT_RUN = FindingKind.note("simulacion_pendiente", Severity.NOTICE, TABLE);
    private static final FindingKind OUTDATED = FindingKind.note("simulacion_desactualizada", Severity.MEDIUM, TABLE);
    private static final FindingKind FEW_SERIES = FindingKind.note("pocas_series", Severity.MEDIUM, TABLE);
    private static final FindingKind PART_YEARS = FindingKind.note("caudales_incompletos", Severity.NOTICE, TABLE);
    private static final FindingKind NO_INDEX =
            FindingKind.note("combustible_sin_indice", Severity.NOTICE, ProjectedCost.TABLE.name());
    private static final int SERIES_IN_THE_NORM = 50;

    private final Market market;
    private final Roster roster;
    private final LoadCurves loads;
    private final Function<UnitCode, Quantity> coefficient;
    private final Lazy<CostProjection> costs;
    private final Lazy<TestedPowers> tested;
    private final Optional<Row> stored;
    private final Lazy<Optional<Simulation>> simulation = new Lazy<>(this::read);

    public LongTerm(Market market, Span.SeasonalYear year, Function<UnitCode, Quantity> coefficient) {
        this.market = market;
        this.roster = new Roster(market, year);
        this.loads = new LoadCurves(market, year);
        this.coefficient = coefficient;
        this.costs = new Lazy<>(() -> new CostProjection(market, year));
        this.tested = new Lazy<>(() -> new TestedPowers(market));
        this.stored = market.snapshot().find(Simulations.SHEET, new RowKey(List.of(year.year()), null));
    }

    /** Whether the case has load blocks for the year, and so means to simulate it. */
    public boolean isPlanned() {
        return loads.isGiven();
    }

    public Roster roster() {
        return roster;
    }

    public LoadCurves loads() {
        return loads;
    }

    public TestedPowers tested() {
        return tested.get();
    }

    public Study study() throws Refusal {
        if (!isPlanned()) {
            throw new Refusal(whyNone());
        }
        return Study.of(roster, loads, new RunMaker(market, roster.year(), loads, costs.get(), tested()), coefficient);
    }

    public Optional<Simulation> simulation() {
        return simulation.get();
    }

    /** Why there is no simulation to show. */
    public Message whyNone() {
        return Message.of(
                        !isPlanned()
                                ? "gap.noLoadBlocks"
                                : stored.isEmpty() ? "gap.simulationPending" : "gap.simulationOutdated")
                .with("year", roster.year());
    }

    /** For the months of the period, in each of the two years. */
    public List<ProjectedCost> costsIn(Span span) {
        return !isPlanned()
                ? List.of()
                : Stream.of(0, 1)
                        .flatMap(years -> span.months().stream().map(month -> month.plusYears(years)))
                        .flatMap(month -> roster.atEnd().stream()
                                .filter(unit -> !unit.is(Technology.HYDRO) && !Roster.isVariable(unit))
                                .map(unit -> new ProjectedCost(month, unit, costs.get())))
                        .toList();
    }

    public List<Finding> findings() {
        Findings findings = new Findings();
        if (!isPlanned()) {
            return List.of();
        }
        int year = roster.year().year();
        loads.check(findings);
        Set<String> indexed = market.snapshot().rows(FuelIndices.SHEET).stream()
                .map(row -> Names.fold(row.get(FuelIndices.FUEL)))
                .collect(toSet());
        roster.atEnd()
                .forEach(unit -> unit.find(Units.FUEL)
                        .filter(fuel -> !indexed.contains(Names.fold(fuel)))
                        .ifPresent(fuel -> findings.add(NO_INDEX.about(fuel, Rule.EFFICIENT_COST.clause())
                                .at(unit.fact(Units.FUEL)))));
        simulation()
                .ifPresentOrElse(
                        current -> checkSeries(current.study().hydrologies(), findings),
                        () -> findings.add((stored.isEmpty() ? NOT_RUN : OUTDATED)
                                .about(year, Rule.LONG_TERM.clause())
                                .with("cause", whyNone())));
        return findings.list();
    }

    private void checkSeries(Hydrologies hydrologies, Findings findings) {
        int year = roster.year().year();
        if (hydrologies.count() < SERIES_IN_THE_NORM) {
            findings.add(FEW_SERIES
                    .about(year, Rule.EFFICIENT_RUNS.clause())
                    .with("count", hydrologies.count())
                    .at(market.settings()
                            .on(Parameter.SERIES, roster.year().first())
                            .fact()));
        }
        List<Integer> unused = market.snapshot().rows(RiverFlows.SHEET).stream()
                .map(row -> row.get(Common.YEAR))
                .distinct()
                .filter(past -> past < year && !hydrologies.years().contains(past))
                .sorted()
                .toList();
        if (!unused.isEmpty()) {
            findings.add(PART_YEARS
                    .about(RiverFlows.SHEET, Rule.HYDROLOGIES.clause())
                    .with("years", unused));
        }
    }

    private Optional<Simulation> read() {
        try {
            if (stored.isEmpty()) {
                return Optional.empty();
            }
            Study study = study();
            return stored.filter(row -> row.get(SignOffs.HASH).equals(study.hash()))
                    .map(row -> new Simulation(market.snapshot(), study, row));
        } catch (Refusal lacking) {
            // It was whole when it was simulated, so it has changed.
            return Optional.empty();
        }
    }
}
