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
import cotejo.rules.inputs.Unit;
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
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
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
    private static final FindingKind EARLIER = FindingKind.note("simulacion_metodo_anterior", Severity.MEDIUM, TABLE);
    private static final FindingKind SHORT_RECORD =
            FindingKind.note("registro_hidrologico_corto", Severity.MEDIUM, TABLE);
    private static final FindingKind FEW_SERIES = FindingKind.note("pocas_series", Severity.MEDIUM, TABLE);
    private static final FindingKind PART_YEARS = FindingKind.note("caudales_incompletos", Severity.NOTICE, TABLE);
    private static final FindingKind NO_INDEX =
            FindingKind.note("combustible_sin_indice", Severity.NOTICE, ProjectedCost.TABLE.name());
    private static final int SERIES_IN_THE_NORM = 50;

    private final Market market;
    private final Roster roster;
    private final LoadCurves loads;
    private final Function<UnitCode, Quantity> coefficient;
    private final Function<Market, Function<UnitCode, Quantity>> coefficientsIn;
    private final Lazy<CostProjection> costs;
    private final Lazy<TestedPowers> tested;
    private final Optional<Row> stored;
    private final Lazy<Optional<Simulation>> simulation = new Lazy<>(this::read);

    public LongTerm(Market market, Span.SeasonalYear year, Function<UnitCode, Quantity> coefficient) {
        this(market, year, coefficient, past -> coefficient);
    }

    /** {@code coefficientsIn} gives the year's coefficients in an earlier state of the case. */
    public LongTerm(
            Market market,
            Span.SeasonalYear year,
            Function<UnitCode, Quantity> coefficient,
            Function<Market, Function<UnitCode, Quantity>> coefficientsIn) {
        this.coefficientsIn = coefficientsIn;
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
        return new StudyMaker(
                        roster,
                        new RunMaker(market, roster.year(), loads, costs.get(), tested(), false),
                        coefficient,
                        false)
                .make(loads);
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
                                .map(unit -> new ProjectedCost(
                                        month, roster.asOn(unit, lastDayFor(unit, month)), costs.get())))
                        .toList();
    }

    /** A newcomer is listed before it enters too, and the second year has each unit as it ends the first. */
    private LocalDate lastDayFor(Unit unit, YearMonth month) {
        return Collections.max(List.of(
                roster.entryOf(unit).orElse(roster.year().first()),
                Collections.min(List.of(month.atEndOfMonth(), roster.year().last()))));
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
        simulation()
                .filter(Simulation::isByEarlierMethod)
                .ifPresent(old -> findings.add(
                        EARLIER.about(year, Rule.LONG_TERM.clause()).with("cause", old.message())));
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
        if (hydrologies.decisive() > hydrologies.years().size()) {
            findings.add(SHORT_RECORD
                    .about(year, Rule.HYDROLOGIES.clause())
                    .with("count", hydrologies.years().size())
                    .with("least", Hydrologies.SERIES_FOR_A_DRY_YEAR)
                    .at(market.settings()
                            .on(Parameter.SEED, roster.year().first())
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
        return stored.filter(row -> isPlanned())
                .flatMap(row -> current(row)
                        .or(() -> new EarlierSimulation(market, roster.year(), row).read(coefficient, coefficientsIn)));
    }

    private Optional<Simulation> current(Row row) {
        try {
            Study study = study();
            return row.get(SignOffs.HASH).equals(study.hash())
                    ? Optional.of(new Simulation(market.snapshot(), study, row, true))
                    : Optional.empty();
        } catch (Refusal lacking) {
            // It was whole when it was simulated, so it has changed.
            return Optional.empty();
        }
    }
}
