package cotejo.rules.verification;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeColours;
import cotejo.rules.inputs.ProgrammeForced;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.ProgrammeMargins;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Which plants a day's programme runs in each hour, and what keeps each from setting the price. */
final class RunningPlants {
    /** Powers are programmed to the hundredth, and so are the margins taken off them. */
    private static final double SAME_POWER_MW = 0.011;

    private static final Comparator<RunningUnit> FREEST_FIRST =
            Comparator.comparing((RunningUnit unit) -> !unit.maySetPrice()).thenComparing(RunningUnit::onOneEngine);

    private final Market market;
    private final LocalDate day;
    private final ListedCosts costs;
    private final ProgrammeColours colours;
    private final List<Row> plants;
    private final Map<UnitCode, Row> limits;
    private final Map<UnitCode, List<Row>> downward = new HashMap<>();
    private final List<Row> listed;
    private final List<Row> exporting;

    RunningPlants(Market market, ListedCosts costs, LocalDate day) {
        Snapshot snapshot = market.snapshot();
        this.market = market;
        this.day = day;
        this.costs = costs;
        this.colours = new ProgrammeColours(snapshot, day);
        this.plants = Days.preferringOwn(snapshot, ProgrammeGeneration.SHEET, day);
        this.limits = Days.preferringOwn(snapshot, ProgrammeLimits.SHEET, day).stream()
                .collect(toMap(row -> row.get(Units.UNIT), row -> row, (one, other) -> one));
        for (Row row : Days.on(snapshot, ProgrammeMargins.DOWN, day)) {
            Unit unit = market.fleet().on(row.get(Units.UNIT), day);
            Stream.of(unit.code(), unit.plant(), unit.group())
                    .distinct()
                    .forEach(code -> downward.computeIfAbsent(code, absent -> new ArrayList<>())
                            .add(row));
        }
        this.listed = colours.areKnown() ? List.of() : snapshot.rows(ProgrammeForced.SHEET, Scope.starting(day, day));
        this.exporting = plants.stream()
                .filter(plant -> colours.of(plant.get(Units.UNIT)).stream().anyMatch(ProgrammeColours::isForExport))
                .toList();
    }

    boolean knowsColours() {
        return colours.areKnown();
    }

    /** A plant may set the price if it may in any period of the hour. */
    List<RunningUnit> in(MarketHour hour) {
        List<RunningUnit> running = new ArrayList<>();
        for (Row plant : plants) {
            RunningUnit freest = null;
            for (int period : periodsRun(plant, hour)) {
                RunningUnit unit = in(plant, period, hour);
                freest = freest == null || FREEST_FIRST.compare(unit, freest) < 0 ? unit : freest;
            }
            if (freest != null) {
                running.add(freest);
            }
        }
        return running;
    }

    /** The cheapest that runs painted for international transactions. */
    Optional<Quantity> cheapestForExport(MarketHour hour) {
        return exporting.stream()
                .filter(plant -> periodsRun(plant, hour).stream()
                        .anyMatch(period -> paint(plant, period)
                                .filter(ProgrammeColours::isForExport)
                                .isPresent()))
                .map(plant -> costs.of(plant.get(Units.UNIT), costs.bandOf(hour)))
                .filter(Quantity::isKnown)
                .min(Comparator.comparingDouble(Quantity::value));
    }

    private RunningUnit in(Row plant, int period, MarketHour hour) {
        Unit unit = market.fleet().on(plant.get(Units.UNIT), day);
        Quantity cost = costs.of(unit.code(), costs.bandOf(hour));
        Quantity power = plant.figure(ProgrammeGeneration.POWER, period);
        Row painted = paint(plant, period).orElse(null);
        if (painted != null) {
            return new RunningUnit(
                    unit.code(),
                    cost,
                    power.value(),
                    Obstacle.PAINTED,
                    Message.of("poe.painted").with("legend", painted.get(ProgrammeColours.LEGEND)),
                    () -> List.of(painted.fact(ProgrammeColours.LEGEND), power));
        }
        Row forced = listing(unit, hour).orElse(null);
        if (forced != null) {
            return new RunningUnit(
                    unit.code(),
                    cost,
                    power.value(),
                    Obstacle.LISTED_FORCED,
                    Message.of("poe.listed"),
                    () -> List.of(forced.fact(ProgrammeForced.MOTIVE), power));
        }
        List<Quantity> floor =
                floor(unit, plant.get(ProgrammeGeneration.POWER).intervals().get(period));
        double least = floor.stream().mapToDouble(Quantity::value).sum();
        Supplier<List<Step>> evidence =
                () -> Stream.<Step>concat(Stream.of(power), floor.stream()).toList();
        if (power.value() > least + SAME_POWER_MW) {
            return new RunningUnit(unit.code(), cost, power.value(), null, Message.of("poe.runsFreely"), evidence);
        }
        // The minimum of a plant of engines is one whole engine, which is started because its energy is needed.
        return unit.is(Technology.ENGINE) && floor.size() == 1 && power.value() >= least - SAME_POWER_MW
                ? new RunningUnit(unit.code(), cost, power.value(), null, Message.of("poe.oneEngine"), evidence, true)
                : new RunningUnit(
                        unit.code(),
                        cost,
                        power.value(),
                        Obstacle.AT_MINIMUM,
                        Message.of("poe.atMinimum").with("power", power.value()).with("least", least),
                        evidence);
    }

    /** Its minimum power and its units' RRO down, which add up to the least that it can be programmed at. */
    private List<Quantity> floor(Unit plant, Interval period) {
        List<Quantity> parts = new ArrayList<>();
        Optional.ofNullable(limits.get(plant.code()))
                .map(row -> row.figure(ProgrammeLimits.MINIMUM))
                .filter(Quantity::isKnown)
                .ifPresent(parts::add);
        for (Row margin : downward.getOrDefault(plant.code(), List.of())) {
            margin.get(ProgrammeMargins.POWER).periodsWithin(period).stream()
                    .findFirst()
                    .map(index -> margin.figure(ProgrammeMargins.POWER, index))
                    .filter(down -> down.exceeds(0))
                    .ifPresent(parts::add);
        }
        return parts;
    }

    private Optional<Row> paint(Row plant, int period) {
        return colours.on(
                plant.get(Units.UNIT),
                plant.get(ProgrammeGeneration.POWER).intervals().get(period));
    }

    /** The list of forced generation stands in for colours that are not known. */
    private Optional<Row> listing(Unit unit, MarketHour hour) {
        return listed.isEmpty()
                ? Optional.empty()
                : listed.stream()
                        .filter(row -> row.find(ProgrammeForced.UNIT)
                                        .filter(code -> code.equals(unit.code()) || code.equals(unit.plant()))
                                        .isPresent()
                                && hour.overlaps(
                                        row.get(Common.START),
                                        row.find(Common.END).orElse(hour.start())))
                        .findFirst();
    }

    private static List<Integer> periodsRun(Row plant, MarketHour hour) {
        Profile power = plant.get(ProgrammeGeneration.POWER);
        List<Integer> periods = power.periodsWithin(Interval.HOURS.get(hour.hour() - 1));
        periods.removeIf(period -> !(power.value(period) > 0));
        return periods;
    }
}
