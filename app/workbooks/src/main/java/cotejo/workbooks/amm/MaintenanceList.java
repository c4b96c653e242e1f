package cotejo.workbooks.amm;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.ProgrammeMaintenance;
import cotejo.rules.market.MaintenanceClass;
import cotejo.rules.market.OutageType;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Clock;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** A programme's list of outages. Who is in charge and the free text are never read: they hold names and telephone numbers. */
final class MaintenanceList {
    /** The list's powers are rounded, or come from another test, so an outage a little short of the maximum is whole. */
    private static final double WHOLE_UNIT = 0.9;

    /** DE and A each head a date, a weekday and a time. */
    private static final int TIME_OFFSET = 2;

    private final Published published;
    private final Roster roster;
    private final Set<List<?>> listed = new HashSet<>();

    MaintenanceList(Published published, Roster roster) {
        this.published = published;
        this.roster = roster;
    }

    void read(Grid grid) {
        GridPlace unit = GridPlace.labelled(grid, "Unidad").stream().findFirst().orElse(null);
        GridPlace from = unit == null ? null : unit.rightwards("de"::equals).orElse(null);
        GridPlace until = unit == null ? null : unit.rightwards("a"::equals).orElse(null);
        if (unit == null || from == null || until == null) {
            if (!grid.lines().isEmpty()) {
                published.report().notice(grid.problem(Message.of("amm.sheetNotRead")));
            }
            return;
        }
        GridPlace power = unit.rightwards("mw"::equals).orElse(unit.inColumn(Integer.MAX_VALUE));
        grid.lines().stream()
                .map(Line::row)
                .filter(row -> row > unit.row()
                        && !(from.inRow(row).cell().isBlank()
                                && unit.inRow(row).cell().isBlank()))
                .forEach(row -> add(unit.inRow(row), from.inRow(row), until.inRow(row), power.inRow(row)));
    }

    private void add(GridPlace unit, GridPlace from, GridPlace until, GridPlace power) {
        MaintenanceClass kind = Stream.of(MaintenanceClass.values())
                .filter(each -> each.code().equalsIgnoreCase(unit.right(1).text()))
                .findFirst()
                .orElse(null);
        LocalDateTime start = moment(from).orElse(null);
        LocalDateTime end = moment(until).orElse(null);
        if (kind == null
                || start == null
                || end == null
                || end.isBefore(start)
                || !unit.cell().isText()) {
            published.report().notice(unit.problem(Message.of("amm.badMaintenance")));
            return;
        }
        if (!listed.add(List.of(unit.text(), start, kind))) {
            return;
        }
        Row.Builder entry = published
                .row(ProgrammeMaintenance.SHEET)
                .set(ProgrammeMaintenance.EQUIPMENT, unit.text(), unit.origin())
                .set(ProgrammeMaintenance.CLASS, kind, unit.right(1).origin());
        double affected = power.cell().number();
        published.add(entry.set(Common.START, start, from.origin())
                .set(Common.END, end, until.origin())
                .set(
                        ProgrammeMaintenance.POWER,
                        affected >= 0 ? affected : null,
                        affected >= 0 ? power.origin() : null));
        if (kind == MaintenanceClass.CANCELLED || !roster.generates(unit.text())) {
            return;
        }
        roster.addMachine(unit);
        double maximum = roster.maximumPower(unit.text());
        // Only maintenance that is in a programme spares the availability coefficient (NCC-2 annex 2.1).
        boolean derating = kind != MaintenanceClass.PROGRAMMED && affected > 0 && affected < WHOLE_UNIT * maximum;
        OutageType type = kind == MaintenanceClass.PROGRAMMED
                ? OutageType.MAINTENANCE
                : derating ? OutageType.DERATING : OutageType.FORCED;
        Row.Builder outage = published
                .row(Outages.SHEET, unit)
                .set(Outages.TYPE, type, unit.right(1).origin())
                .set(Common.START, start, from.origin())
                .set(Common.END, end, until.origin());
        published.addDescriptive(
                derating ? outage.set(Outages.POWER_LEFT, maximum - affected, power.origin()) : outage, unit);
    }

    private static Optional<LocalDateTime> moment(GridPlace date) {
        OptionalInt minutes = Clock.minutes(date.right(TIME_OFFSET).cell());
        return minutes.isEmpty()
                ? Optional.empty()
                : date.date().map(day -> day.atStartOfDay().plusMinutes(minutes.getAsInt()));
    }
}
