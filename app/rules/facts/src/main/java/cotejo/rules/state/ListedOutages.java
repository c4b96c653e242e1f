package cotejo.rules.state;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ProgrammeMaintenance;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MaintenanceClass;
import cotejo.rules.sheet.Row;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The rows of one day's maintenance list that hold for a plant at one moment: its own, and those of its machines. */
record ListedOutages(Unit plant, List<Row> rows) {
    /** The list's powers are rounded, or come from another test, so an outage a little short of the maximum is whole. */
    static final double WHOLE = 0.9;

    private static final Term PROGRAMMED = new Term("term.powerInMaintenance", Measure.MW);
    private static final Term FORCED = new Term("term.powerForcedOut", Measure.MW);

    /** The operator writes 07:01 for an outage that starts at 07:00. Taken as typed, it would leave a minute of forced outage. */
    static LocalDateTime start(Row row) {
        LocalDateTime start = row.get(Common.START);
        return start.getMinute() == 1 ? start.minusMinutes(1) : start;
    }

    /** Likewise, 06:59 is the last minute of an outage that ends at 07:00. */
    static LocalDateTime end(Row row) {
        LocalDateTime end = row.find(Common.END).orElse(null);
        return end == null ? LocalDateTime.MAX : end.getMinute() == 59 ? end.plusMinutes(1) : end;
    }

    /** Those of a day's list that take power from a plant. */
    static ListedOutages of(Unit plant, List<Row> listed) {
        ListedOutages all = new ListedOutages(plant, listed);
        // A machine far larger than the plant is another column's, whatever its code suggests.
        return all.only(row -> row.get(ProgrammeMaintenance.CLASS) != MaintenanceClass.CANCELLED
                && all.power(row).value() != 0
                && (all.isOwn(row)
                        || !all.power(row).times(WHOLE).exceeds(all.maximum().value())));
    }

    ListedOutages at(LocalDateTime time) {
        return only(row -> !time.isBefore(start(row)) && time.isBefore(end(row)));
    }

    /** Only maintenance that is in a programme spares the coefficient (NCC-2 annex 2.1). */
    ListedOutages programmed() {
        List<Row> forced = forced().rows;
        return only(row -> isProgrammed(row)
                && forced.stream().noneMatch(other -> equipment(other).equals(equipment(row))));
    }

    ListedOutages forced() {
        return only(row -> !isProgrammed(row));
    }

    /** A list keeps an outage for days after the plant is back, so a plant that runs or is on offer is not wholly out. */
    ListedOutages partial() {
        ListedOutages partial = only(row -> !isWhole(power(row)));
        boolean nothingLeft =
                !partial.isEmpty() && partial.power().isKnown() && !maximum().exceeds(partial.power());
        return nothingLeft ? only(row -> false) : partial;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Machines add up, each once. A row of the plant itself may be the same work as theirs, so the larger counts. */
    Quantity power() {
        Map<String, Quantity> byMachine = rows.stream()
                .filter(row -> !isOwn(row))
                .collect(toMap(ListedOutages::equipment, this::power, ListedOutages::larger, TreeMap::new));
        Figure machines = Figure.sum(List.copyOf(byMachine.values()));
        Figure power = rows.stream()
                .filter(this::isOwn)
                .map(this::power)
                .reduce(ListedOutages::larger)
                .map(own -> byMachine.isEmpty() ? own : own.max(machines))
                .orElse(machines);
        return power.named(rows.stream().allMatch(ListedOutages::isProgrammed) ? PROGRAMMED : FORCED, plant.code());
    }

    List<Step> evidence() {
        return rows.stream()
                .<Step>flatMap(row -> Stream.of(
                                ProgrammeMaintenance.CLASS, Common.START, Common.END, ProgrammeMaintenance.POWER)
                        .map(row::fact))
                .toList();
    }

    /** With no power given, a row of the plant is for all of it; one of a machine leaves its part unknown. */
    private Quantity power(Row row) {
        return isOwn(row) && row.find(ProgrammeMaintenance.POWER).isEmpty()
                ? maximum()
                : row.figure(ProgrammeMaintenance.POWER);
    }

    private boolean isWhole(Quantity power) {
        return power.isKnown() && !power.isBelow(WHOLE * maximum().value());
    }

    private boolean isOwn(Row row) {
        return equipment(row).equals(plant.code().text())
                || equipment(row).equals(plant.plant().text());
    }

    private Quantity maximum() {
        return plant.figure(Units.MAXIMUM_POWER);
    }

    private ListedOutages only(Predicate<Row> which) {
        return isEmpty()
                ? this
                : new ListedOutages(plant, rows.stream().filter(which).toList());
    }

    private static Quantity larger(Quantity one, Quantity other) {
        return !other.isKnown() || other.exceeds(one) ? other : one;
    }

    private static boolean isProgrammed(Row row) {
        return row.get(ProgrammeMaintenance.CLASS) == MaintenanceClass.PROGRAMMED;
    }

    private static String equipment(Row row) {
        return row.get(ProgrammeMaintenance.EQUIPMENT);
    }
}
