package cotejo.rules.history;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The power declared for a day, by unit or by plant. It is one source of a unit's state, which is what rules ask for. */
public final class DeclaredPower {
    private static final Term POWER = AvailablePower.POWER.term();

    private final Fleet fleet;
    private final DatedRows dated;
    private final Map<UnitCode, List<Row>> own;

    public DeclaredPower(Market market) {
        this.fleet = market.fleet();
        this.dated = market.dated(AvailablePower.SHEET);
        this.own = market.snapshot().rows(AvailablePower.SHEET, Scope.UNPROGRAMMED).stream()
                .collect(groupingBy(row -> row.get(Units.UNIT)));
    }

    /** The case's own declaration, else a programme's, else the maximum power. */
    public Quantity on(Unit unit, LocalDate day) {
        return own(unit, day)
                .or(() -> dated.on(day, unit.code()).map(row -> row.figure(AvailablePower.POWER)))
                .orElseGet(() -> Plants.maximum(unit));
    }

    /** The unit's row, else its part of its plant's. For a plant with no row, what the rows of its units leave of it. */
    public Optional<Quantity> own(Unit unit, LocalDate day) {
        return own.isEmpty()
                ? Optional.empty()
                : stated(unit.code(), day).or(() -> partOfPlant(unit, day)).or(() -> ofParts(unit, day));
    }

    /** The days on which a declaration of the case's own begins, for the unit or its plant. */
    public NavigableSet<LocalDate> renewals(Unit unit) {
        return rowsOf(Stream.of(unit.code(), unit.plant()))
                .flatMap(row -> row.find(Common.FROM).stream())
                .collect(toCollection(TreeSet::new));
    }

    /** The times for which the case's own dated declarations put the unit under its maximum. */
    public List<UnitEvent> shortfalls(Unit unit) {
        NavigableSet<LocalDate> changes = new TreeSet<>();
        rowsOf(Stream.concat(
                        Stream.of(unit.code(), unit.plant()),
                        fleet.membersOf(unit.plant(), LocalDate.MAX).stream().map(Unit::code)))
                .forEach(row -> {
                    row.find(Common.FROM).ifPresent(changes::add);
                    row.find(Common.UNTIL).ifPresent(last -> changes.add(last.plusDays(1)));
                });
        List<UnitEvent> events = new ArrayList<>();
        NavigableSet<LocalDate> renewals = renewals(unit);
        for (LocalDate day : changes) {
            LocalDate next = changes.higher(day);
            Unit then = fleet.on(unit.code(), day);
            own(then, day)
                    .filter(power -> renewals.floor(day) != null)
                    .flatMap(power -> shortfall(
                            then, power, day.atStartOfDay(), next == null ? LocalDateTime.MAX : next.atStartOfDay()))
                    .ifPresent(events::add);
        }
        return events;
    }

    /** NCC-2 2.4.10 b 2: to declare no power is to declare the unit unavailable. */
    public static Optional<UnitEvent> shortfall(Unit unit, Quantity declared, LocalDateTime from, LocalDateTime until) {
        if (declared.value() == 0 && Plants.maximum(unit).value() != 0) {
            return Optional.of(UnitEvent.whole(
                    unit.code(), UnitEvent.Kind.DECLARATION, OutageType.FORCED, from, until, List.of(declared)));
        }
        return Plants.maximum(unit).exceeds(declared)
                ? Optional.of(UnitEvent.leaving(
                        declared, unit.code(), UnitEvent.Kind.DECLARATION, from, until, List.of(declared)))
                : Optional.empty();
    }

    private Stream<Row> rowsOf(Stream<UnitCode> codes) {
        return codes.distinct().flatMap(code -> own.getOrDefault(code, List.of()).stream());
    }

    private Optional<Quantity> stated(UnitCode code, LocalDate day) {
        return dated.on(day, code).filter(row -> !row.isProgrammed()).map(row -> row.figure(AvailablePower.POWER));
    }

    /** What the plant declares beyond its units' own rows is shared among the rest by their maximum powers. */
    private Optional<Quantity> partOfPlant(Unit unit, LocalDate day) {
        return stated(unit.plant(), day).flatMap(plant -> {
            List<Unit> parts = Plants.partsOf(fleet, unit.plant(), day);
            List<Unit> rest = parts.stream()
                    .filter(part -> stated(part.code(), day).isEmpty())
                    .toList();
            List<Quantity> taken = parts.stream()
                    .flatMap(part -> stated(part.code(), day).stream())
                    .toList();
            Figure shared =
                    taken.isEmpty() ? plant : plant.minus(Figure.sum(taken)).notNegative();
            Figure size = Figure.sum(rest, Plants::maximum);
            return rest.isEmpty() || size.value() == 0
                    ? Optional.empty()
                    : Optional.of(shared.times(Plants.maximum(unit))
                            .over(size)
                            .named(POWER, unit.code(), day)
                            .because(Message.of("why.partOfPlantsPower")));
        });
    }

    private Optional<Quantity> ofParts(Unit plant, LocalDate day) {
        List<Unit> parts = Plants.partsOf(fleet, plant.code(), day);
        List<Quantity> lacking = parts.stream()
                .flatMap(part -> stated(part.code(), day).stream()
                        .<Quantity>map(power -> Plants.maximum(part)
                                .minus(power)
                                .named(new Term("term.powerOut", Measure.MW), part.code())))
                .toList();
        Figure maximum = plant.isListed() ? Plants.maximum(plant) : Figure.sum(parts, Plants::maximum);
        // A programme's machine may have no maximum, and its row then says nothing of the rest of the plant.
        return lacking.isEmpty() || lacking.stream().anyMatch(power -> !power.isKnown())
                ? Optional.empty()
                : Optional.of(maximum.minus(Figure.sum(lacking)).notNegative().named(POWER, plant.code(), day));
    }
}
