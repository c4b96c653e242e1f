package cotejo.workbooks.own;

import static java.util.Objects.requireNonNull;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.CellReader;
import cotejo.workbooks.cells.DateReader;
import cotejo.workbooks.cells.HourScale;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads each line of data into the rows of its sheet, reporting every cell that cannot be read. */
final class Records {
    private final Grid grid;
    private final Layout layout;
    private final Sheet sheet;
    private final Mapping mapping;
    private final ColumnReaders readers;
    private final Timeline timeline;
    private final ColumnUnits units;
    private final Report report;
    private final @Nullable Column<?> profileColumn;
    private final @Nullable DayProfiles profiles;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Column<?>, Layout.Fixed> constants = new LinkedHashMap<>();

    /** Codes, dates and hours repeat down a column; each is read once, and its value shared. */
    private final Map<Column<?>, Map<Cell, Object>> remembered = new HashMap<>();

    /** For each group of columns, its heading if that is an hour and nothing else, and what it was read as. */
    private final Layout.@Nullable Fixed[] headedHours;

    private final HourScale.@Nullable Slot[] headedSlots;

    Records(
            Grid grid,
            Layout layout,
            Mapping mapping,
            ColumnReaders readers,
            Timeline timeline,
            ColumnUnits units,
            Report report) {
        this.timeline = timeline;
        this.units = units;
        this.grid = grid;
        this.layout = layout;
        this.sheet = layout.sheet();
        this.mapping = mapping;
        this.readers = readers;
        this.report = report;
        Sheets.asListed(sheet)
                .forEach(column -> mapping.constant(column)
                        .ifPresent(text -> constants.put(
                                column,
                                Mapping.resolve(text, grid, layout.lastHeading().row()))));
        this.headedHours = layout.groups().stream()
                .map(group -> group.fixed().size() == 1 ? group.fixed().get(Common.HOUR) : null)
                .toArray(Layout.Fixed[]::new);
        this.headedSlots = new HourScale.Slot[headedHours.length];
        this.profileColumn = sheet.profileColumn().orElse(null);
        this.profiles = profileColumn == null
                ? null
                : new DayProfiles(grid, profileColumn, timeline.stamping().orElse(null), report);
    }

    void read(Line line) {
        Entry whole = new Entry(sheet);
        Binding value = null;
        constants.forEach((column, fixed) -> read(whole, column, fixed.cell(), fixed.origin(), readers.ofHeadings()));
        for (Binding binding : layout.shared()) {
            if (binding.column() == profileColumn) {
                value = binding;
            } else if (binding.column() != Parameters.VALUE
                    && !(binding.column() == Common.HOUR && timeline.isStamped())) {
                read(whole, line, binding);
            }
        }
        for (Binding binding : layout.shared()) {
            if (binding.column() == Parameters.VALUE) {
                readParameter(whole, line, binding);
            }
        }
        if (layout.isAcross()) {
            readAcross(whole, line);
        } else {
            finish(whole, line, value);
        }
    }

    List<Row> rows() {
        return profiles == null ? rows : profiles.rows();
    }

    private void readAcross(Entry whole, Line line) {
        DayProfiles.Day day = null;
        int dayShift = 0;
        for (int index = 0; index < headedSlots.length; index++) {
            Layout.Group group = layout.groups().get(index);
            Layout.Fixed hour = headedHours[index];
            if (profiles != null && hour != null) {
                // The largest files have this layout, so a line's key and a heading's hour are each read once.
                HourScale.Slot slot = headedSlots[index];
                if (slot == null || day == null || slot.dayShift() != dayShift) {
                    read(whole, Common.HOUR, hour.cell(), hour.origin(), readers.ofHeadings());
                    slot = whole.hasFailed() ? null : whole.slot().orElseThrow();
                    if (slot != null && (day == null || slot.dayShift() != dayShift)) {
                        dayShift = slot.dayShift();
                        day = profiles.of(whole.build(sheet));
                    }
                    headedSlots[index] = slot;
                }
                put(whole.hasFailed() ? null : day, slot, line, group.bindings().get(0));
            } else if ((profiles != null && !isNumberedDay(group))
                    || group.bindings().stream()
                            .anyMatch(binding -> !line.at(binding.index()).isBlank())) {
                Entry entry = whole.copy();
                group.fixed()
                        .forEach((column, fixed) ->
                                read(entry, column, fixed.cell(), fixed.origin(), readers.ofHeadings()));
                if (profiles == null) {
                    group.bindings().forEach(binding -> read(entry, line, binding));
                }
                finish(entry, line, group.bindings().get(0));
            }
        }
    }

    /** A form for any month has a column 31, which is empty in April. */
    private static boolean isNumberedDay(Layout.Group group) {
        Layout.Fixed day = group.fixed().get(Common.DAY);
        return day != null && DateReader.isDayNumber(day.cell());
    }

    private void finish(Entry entry, Line line, @Nullable Binding value) {
        if (profiles != null && value != null) {
            put(
                    entry.hasFailed() ? null : profiles.of(entry.build(sheet)),
                    entry.slot().orElse(null),
                    line,
                    value);
        } else if (entry.slot().filter(slot -> slot.interval().minutes() != 60).isPresent()) {
            report.refuse(new Problem(entry.hourOrigin().orElse(null), Message.of("read.wholeHoursOnly")));
        } else if (!entry.hasFailed()) {
            Row row = entry.build(sheet);
            sheet.problemsOf(row).forEach(report::refuse);
            rows.add(row);
        }
    }

    /** The value is checked even when its key was not readable, so that one refusal lists every problem. */
    private void put(DayProfiles.@Nullable Day day, HourScale.@Nullable Slot slot, Line line, Binding binding) {
        Cell cell = line.at(binding.index());
        Scale scale = cell.isBlank() ? Scale.AS_IT_IS : units.of(line, binding).orElse(null);
        try {
            double value = cell.isBlank() || scale == null ? Double.NaN : number(cell, binding, scale);
            if (day != null && scale != null) {
                Interval interval = requireNonNull(slot).interval();
                if (scale.dispute() != null && interval.minutes() < 60) {
                    report.refuse(scale.dispute());
                }
                day.put(interval, value, scale.energy(), line.row(), binding.index());
            }
        } catch (BadValue e) {
            boolean turnable = e.reason().key().equals("bad.range")
                    && !mapping.negated()
                    && cell.written().startsWith("-");
            report.refuse(refusal(
                    binding.column(),
                    grid.origin(line.row(), binding.index()),
                    turnable ? new BadValue(Message.of("read.negative").with("value", cell.written())) : e));
        }
    }

    private double number(Cell cell, Binding binding, Scale scale) throws BadValue {
        return readers.of(binding)
                .number(cell, binding.column(), scale.shift(), mapping.negated() && Scale.appliesTo(binding.column()));
    }

    private void readParameter(Entry entry, Line line, Binding binding) {
        Cell cell = line.at(binding.index());
        Origin origin = grid.origin(line.row(), binding.index());
        try {
            Column<?> declared = Parameters.valueColumn(
                    entry.build(sheet).find(Parameters.NAME).orElse(""));
            entry.set(Parameters.VALUE, ValueType.plain(readers.of(binding).read(cell, declared, 0)), origin);
        } catch (BadValue e) {
            entry.fail();
            report.refuse(refusal(Parameters.VALUE, origin, e));
        }
    }

    private void read(Entry entry, Line line, Binding binding) {
        Column<?> column = binding.column();
        Origin origin = grid.origin(line.row(), binding.index());
        // A merged date or code holds for each of its rows; a merged amount could be each row's or their total.
        boolean amount = column.type().kind() == ValueType.Kind.NUMBER;
        Cell cell = amount ? line.at(binding.index()) : grid.shownAt(line, binding.index());
        try {
            if (amount && !cell.isBlank()) {
                Scale scale = units.of(line, binding).orElse(null);
                if (scale == null) {
                    entry.fail();
                } else {
                    entry.set(column, number(cell, binding, scale), origin);
                }
            } else if (column == Common.DAY && timeline.isStamped()) {
                Timeline.Moment moment = timeline.moment(cell, line);
                entry.set(Common.DAY, moment.day(), origin);
                entry.set(Common.HOUR, moment.slot(), origin);
            } else {
                read(entry, column, cell, origin, readers.of(binding));
            }
        } catch (BadValue e) {
            entry.fail();
            report.refuse(refusal(column, origin, e));
        }
    }

    private void read(Entry entry, Column<?> column, Cell cell, Origin origin, CellReader reader) {
        try {
            entry.set(column, cell.isBlank() && !column.isRequired() ? null : value(column, cell, reader), origin);
        } catch (BadValue e) {
            entry.fail();
            report.refuse(refusal(column, origin, e));
        }
    }

    private Object value(Column<?> column, Cell cell, CellReader reader) throws BadValue {
        Map<Cell, Object> known = remembered.computeIfAbsent(column, absent -> new HashMap<>());
        Object value = known.get(cell);
        if (value == null) {
            boolean coded =
                    column.type().kind() == ValueType.Kind.TEXT || column.type().kind() == ValueType.Kind.CHOICE;
            if (column == Units.UNIT && UnitName.isAll(cell.text()) && !mapping.isCode(cell.text())) {
                throw new BadValue(Message.of("read.unitForCode").with("value", cell.text()));
            }
            value = column == Common.HOUR
                    ? timeline.slot(cell)
                    : reader.read(coded ? mapping.alias(cell) : cell, column, 0);
            known.put(cell, value);
        }
        return value;
    }

    private static Problem refusal(Column<?> column, Origin origin, BadValue bad) {
        Message cause = bad.reason();
        return new Problem(
                origin,
                cause.key().equals("bad.blank")
                        ? Message.of("read.blankColumn").with("column", column.captioned())
                        : cause);
    }
}
