package cotejo.rules.longterm;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.costs.CostProjection;
import cotejo.rules.energy.FailureCost;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Harvests;
import cotejo.rules.inputs.MajorMaintenance;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RenewableProfiles;
import cotejo.rules.inputs.StudyReserveReading;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Band;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.testing.Tested;
import cotejo.rules.testing.TestedPowers;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Makes the runs of a study from a case. */
final class RunMaker {
    private static final double TIMES_THE_DEAREST = 2;

    private final Market market;
    private final Span.SeasonalYear year;
    private final LoadCurves loads;
    private final CostProjection costs;
    private final TestedPowers tested;
    private final boolean earlier;
    private final Map<UnitCode, List<Row>> maintenance;
    private final Map<List<?>, Row> profiles;

    /** What sets a run apart: each unit's power, its cost in a stage, and whether major maintenance stops it. */
    private record Terms(
            Function<Unit, Figure> power,
            Function<Unit, Figure> availability,
            BiFunction<Unit, Stage, Quantity> cost,
            boolean maintained) {}

    /** By the {@code earlier} method, it makes the runs as release 0.1.0 did. */
    RunMaker(
            Market market,
            Span.SeasonalYear year,
            LoadCurves loads,
            CostProjection costs,
            TestedPowers tested,
            boolean earlier) {
        this.earlier = earlier;
        this.market = market;
        this.year = year;
        this.loads = loads;
        this.costs = costs;
        this.tested = tested;
        this.maintenance =
                market.snapshot().rows(MajorMaintenance.SHEET).stream().collect(groupingBy(row -> row.get(Units.UNIT)));
        this.profiles = market.snapshot().rows(RenewableProfiles.SHEET).stream()
                .collect(toMap(row -> row.key().values(), row -> row));
    }

    /** NCC-2 2.1.5: declared powers, lowered by the availability coefficient, which counts maintenance as available. */
    Run programme(List<Unit> units, Function<UnitCode, Quantity> coefficient, MissingInputs lacks) {
        return run(
                units,
                new Terms(
                        unit -> unit.figure(Units.MAXIMUM_POWER),
                        unit -> coefficient.apply(unit.code()),
                        (unit, stage) -> costs.forProgramme(unit, stage.middle()),
                        earlier),
                lacks);
    }

    /** NCC-2 2.2.1 a: tested powers, and no outages. */
    Run efficient(List<Unit> units, MissingInputs lacks) {
        Map<List<?>, Quantity> monthly = new HashMap<>();
        return run(
                units,
                new Terms(
                        this::efficientPower,
                        unit -> Figure.of(1),
                        (unit, stage) -> monthly.computeIfAbsent(
                                List.of(unit.code(), YearMonth.from(stage.middle())),
                                absent -> costs.forEfficientOffer(unit, YearMonth.from(stage.middle()))),
                        true),
                lacks);
    }

    /** A later unit is tested as it enters. An import counts for its firm contract, not for its link. */
    private Figure efficientPower(Unit unit) {
        Roster roster = new Roster(market, year);
        LocalDate judged = roster.judgedOn(unit, dayOf(unit));
        Quantity power =
                tested.latest(unit, earlier || judged.equals(roster.filing()) ? roster.filing() : judged.plusDays(1));
        return !earlier && unit.is(Technology.IMPORT) ? power.min(unit.figure(Units.FIRM_OFFER)) : power;
    }

    /** A day on which this row of the unit holds. */
    private LocalDate dayOf(Unit unit) {
        Optional<LocalDate> from = unit.find(Common.FROM);
        return from.filter(year.first()::isBefore)
                .orElseGet(() -> unit.equals(market.fleet().on(unit.code(), year.first()))
                        ? year.first()
                        : from.filter(CostProjection.filingFor(year)::isBefore).orElse(CostProjection.filingFor(year)));
    }

    private Run run(List<Unit> units, Terms terms, MissingInputs lacks) {
        List<Stage> stages = Stage.of(year);
        Map<UnitCode, double[]> power =
                units.stream().collect(toMap(Unit::code, unit -> powers(unit, stages, terms, lacks)));
        List<Unit> hydro =
                units.stream().filter(unit -> unit.is(Technology.HYDRO)).toList();
        List<Unit> variable = units.stream().filter(Roster::isVariable).toList();
        List<Unit> thermal = units.stream()
                .filter(unit -> !unit.is(Technology.HYDRO) && !Roster.isVariable(unit))
                .toList();
        Set<Unit> slow = thermal.stream()
                .filter(unit -> new Tested(market, unit.code(), earlier ? year.first() : dayOf(unit))
                        .declaredStart()
                        .exceeds(1))
                .collect(toSet());
        ToDoubleBiFunction<Unit, Stage> powerIn =
                (unit, stage) -> requireNonNull(power.get(unit.code()))[stage.number() - 1];
        List<List<Run.Offer>> offers = stages.stream()
                .map(stage -> thermal.stream()
                        .map(unit -> new Run.Offer(
                                unit.code(),
                                powerIn.applyAsDouble(unit, stage),
                                lacks.known(unit.code(), terms.cost().apply(unit, stage))
                                        / unit.lossFactor().value(),
                                slow.contains(unit)))
                        .toList())
                .toList();
        List<Run.FailureStep> failure = failure(offers.stream()
                .flatMap(List::stream)
                .mapToDouble(Run.Offer::cost)
                .max()
                .orElse(0));
        HydroMaker hydroMaker = new HydroMaker(market, year, costs, lacks, earlier);
        return new Run(
                hydro.stream().map(hydroMaker::of).toList(),
                stages.stream()
                        .map(stage -> new Run.Week(
                                loads.blocks(stage).stream()
                                        .map(block -> new Run.Block(
                                                block.hours(),
                                                block.band(),
                                                block.demand(),
                                                variable.stream()
                                                        .mapToDouble(unit -> powerIn.applyAsDouble(unit, stage)
                                                                * resource(unit, stage, block.band(), lacks))
                                                        .sum()))
                                        .toList(),
                                offers.get(stage.number() - 1),
                                hydro.stream()
                                        .map(unit -> powerIn.applyAsDouble(unit, stage))
                                        .toList(),
                                failure))
                        .toList());
    }

    /** Net of any maintenance and, where the switch asks and the unit is no import, of the regulating reserve. */
    private double[] powers(Unit unit, List<Stage> stages, Terms terms, MissingInputs lacks) {
        ToDoubleFunction<Figure> known =
                figure -> figure instanceof Quantity quantity ? lacks.known(unit.code(), quantity) : figure.value();
        boolean reserves = earlier
                || market.settings().on(Parameter.STUDY_RESERVE, year.first()).value()
                        == StudyReserveReading.LESS_RESERVE;
        double reserve = !reserves || unit.is(Technology.IMPORT)
                ? 0
                : market.settings()
                                .on(Parameter.REGULATING_PERCENT, year.first())
                                .value()
                        / 100;
        double share = known.applyAsDouble(terms.availability().apply(unit)) / (1 + reserve);
        double usual = known.applyAsDouble(terms.power().apply(unit));
        boolean harvests = !Harvests.of(market.snapshot(), unit.code()).isEmpty();
        return stages.stream()
                .mapToDouble(stage -> {
                    double full = !harvests
                            ? usual
                            : Harvests.on(market.snapshot(), unit.code(), stage.inFirstYear(stage.middle()))
                                    .map(harvest -> known.applyAsDouble(tested.inHarvest(unit, harvest)))
                                    .orElse(usual);
                    return share
                            * stage.first()
                                    .datesUntil(stage.last().plusDays(1))
                                    .mapToDouble(day -> Math.max(
                                            0, terms.maintained() ? full - out(unit, stage.inFirstYear(day)) : full))
                                    .average()
                                    .orElseThrow();
                })
                .toArray();
    }

    /** The MW under maintenance. A plant's are split among its units by maximum power. */
    private double out(Unit unit, LocalDate day) {
        double out = 0;
        for (UnitCode code :
                unit.code().equals(unit.plant()) ? List.of(unit.code()) : List.of(unit.code(), unit.plant())) {
            for (Row row : maintenance.getOrDefault(code, List.of())) {
                long into = ChronoUnit.DAYS.between(row.get(MajorMaintenance.FIRST_DAY), day);
                if (into >= 0 && into < row.get(MajorMaintenance.DAYS)) {
                    out += row.find(MajorMaintenance.POWER)
                            .map(power -> power
                                    * unit.get(Units.MAXIMUM_POWER)
                                    / Math.max(
                                            1e-9,
                                            new Tested(market, code, day)
                                                    .maximum()
                                                    .value()))
                            .orElse(Double.POSITIVE_INFINITY);
                }
            }
        }
        return out;
    }

    /** The most particular row: by month and band, by month, by band, or for all. */
    private double resource(Unit unit, Stage stage, Band band, MissingInputs lacks) {
        int month = stage.middle().getMonthValue();
        Optional<Row> row = Stream.of(unit.code(), unit.plant())
                .flatMap(code -> Stream.<List<?>>of(
                        Arrays.asList(code, month, band),
                        Arrays.asList(code, month, null),
                        Arrays.asList(code, null, band),
                        Arrays.asList(code, null, null)))
                .flatMap(key -> Stream.ofNullable(profiles.get(key)))
                .findFirst();
        if (row.isEmpty()) {
            lacks.add(
                    unit.code(),
                    null,
                    Message.of("gap.renewableProfile")
                            .with("unit", unit.code())
                            .with("month", month)
                            .with("band", band));
        }
        return row.map(each -> each.get(RenewableProfiles.SHARE) / 100).orElse(0.0);
    }

    /** NCC-1 A1.2.4.3.5. */
    private List<Run.FailureStep> failure(double dearest) {
        List<Run.FailureStep> steps = new FailureCost(market)
                .steps(year.first()).stream()
                        .map(step -> new Run.FailureStep(
                                step.percent() / 100, step.price().value()))
                        .toList();
        return steps.isEmpty() ? List.of(new Run.FailureStep(1, TIMES_THE_DEAREST * Math.max(1, dearest))) : steps;
    }
}
