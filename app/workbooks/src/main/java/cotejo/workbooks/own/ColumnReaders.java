package cotejo.workbooks.own;

import static java.util.Objects.requireNonNull;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.cells.CellReader;
import cotejo.workbooks.cells.Habits;
import cotejo.workbooks.cells.HourLabel;
import cotejo.workbooks.cells.HourScale;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A first pass over the data, after which each column knows how it writes its numbers, dates and hours. */
final class ColumnReaders {
    private static final LocalDate ANY_DAY = LocalDate.of(2000, 1, 1);

    private final Grid grid;
    private final Layout layout;
    private final Answers answers;
    private final Map<Integer, CellReader> readers = new HashMap<>();
    private final CellReader ofHeadings;
    private final HourScale hours = new HourScale();

    ColumnReaders(Grid grid, Layout layout, List<Line> data, Answers answers, Report report) {
        this.grid = grid;
        this.layout = layout;
        this.answers = answers;
        Habits sheet = new Habits();
        Map<Binding, Habits> habits = new LinkedHashMap<>();
        layout.bindings().forEach(binding -> habits.put(binding, new Habits()));
        // Line by line, as they lie in memory. Only text shows a habit.
        for (Line line : data) {
            habits.forEach((binding, column) -> {
                if (line.isTextAt(binding.index())) {
                    column.observe(
                            line.at(binding.index()),
                            binding.column() == Parameters.VALUE
                                    ? ValueType.Kind.NUMBER
                                    : binding.column().type().kind());
                }
            });
        }
        habits.values().forEach(sheet::absorb);
        habits.forEach((binding, column) -> readers.put(binding.index(), new CellReader(grid, column, sheet, answers)));
        Habits headings = new Habits();
        fixed(Common.DAY).forEach(cell -> headings.observe(cell, ValueType.Kind.DATE));
        this.ofHeadings = new CellReader(grid, headings, sheet, answers);
        observeHours(data);
        reportChoices(report);
    }

    CellReader of(Binding binding) {
        return requireNonNull(readers.get(binding.index()));
    }

    CellReader ofHeadings() {
        return ofHeadings;
    }

    HourScale.Slot slot(Cell cell) throws BadValue {
        HourLabel label = HourLabel.of(cell)
                .orElseThrow(() -> new BadValue(
                        cell.isBlank()
                                ? Message.of("bad.blank")
                                : Message.of("read.badHour").with("value", cell.written())));
        return hours.slot(label, answers);
    }

    HourScale.Slot slot(LocalDateTime stamp) throws BadValue {
        return hours.slot(timeOf(stamp), answers);
    }

    private void observeHours(List<Line> data) {
        fixed(Common.HOUR).forEach(cell -> HourLabel.of(cell).ifPresent(label -> hours.observe(ANY_DAY, label)));
        Binding day = shared(Common.DAY);
        Binding hour = shared(Common.HOUR);
        if (hour == null && !layout.stamped()) {
            return;
        }
        for (Line line : data) {
            HourLabel label = hour == null
                    ? null
                    : HourLabel.of(grid.shownAt(line, hour.index())).orElse(null);
            try {
                boolean dated = day != null && (hour == null || label instanceof HourLabel.Time);
                LocalDateTime when = dated && day != null
                        ? of(day).dateTime(grid.shownAt(line, day.index()))
                        : ANY_DAY.atStartOfDay();
                if (hour == null || label != null) {
                    hours.observe(when.toLocalDate(), label != null ? label : timeOf(when));
                }
            } catch (BadValue e) {
                // The second pass reports it, with its cell.
            }
        }
    }

    /** Whatever was read in other than the standard way is said, so that nothing is repaired in silence. */
    private void reportChoices(Report report) {
        if (hours.countsFromZero()) {
            report.notice(grid.problem(Message.of("read.hoursFromZero")));
        }
        hours.clockMark(answers)
                .ifPresent(mark -> report.notice(grid.problem(
                        Message.of(mark == Answers.ClockMark.START ? "read.clockStart" : "read.clockEnd"))));
        if (ofHeadings.readsMonthFirst() || readers.values().stream().anyMatch(CellReader::readsMonthFirst)) {
            report.notice(grid.problem(Message.of("read.monthFirst")));
        }
        layout.bindings().stream()
                .filter(binding -> binding.shift() != 0)
                .forEach(binding -> report.notice(grid.problem(Message.of("read.converted")
                        .with("column", binding.column().name())
                        .with("from", String.valueOf(binding.unit()))
                        .with("to", binding.column().term().measure()))));
    }

    private Stream<Cell> fixed(Column<?> column) {
        return layout.groups().stream()
                .map(group -> group.fixed().get(column))
                .filter(Objects::nonNull)
                .map(Layout.Fixed::cell);
    }

    private @Nullable Binding shared(Column<?> column) {
        return layout.shared().stream()
                .filter(binding -> binding.column() == column)
                .findFirst()
                .orElse(null);
    }

    private static HourLabel timeOf(LocalDateTime stamp) {
        return new HourLabel.Time(stamp.getHour() * 60 + stamp.getMinute());
    }
}
