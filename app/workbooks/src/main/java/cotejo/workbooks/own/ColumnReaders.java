package cotejo.workbooks.own;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.cells.CellReader;
import cotejo.workbooks.cells.DateColumn;
import cotejo.workbooks.cells.DateReader;
import cotejo.workbooks.cells.Habits;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A first pass over the data, after which each column knows how it writes its numbers and dates. */
final class ColumnReaders {
    private final Map<Integer, CellReader> readers = new HashMap<>();
    private final CellReader ofHeadings;

    /** {@code dating} gives each reader what the titles say of dates. */
    ColumnReaders(
            Grid grid,
            Layout layout,
            List<Line> data,
            UnaryOperator<DateReader> dating,
            Answers answers,
            Report report) {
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
        Function<Habits, CellReader> readerOf = column -> {
            CellReader plain = new CellReader(grid, column, sheet, answers);
            return plain.reading(dating.apply(plain.dates()));
        };
        boolean hourly = Sheets.canGoAcross(layout.sheet(), Common.HOUR);
        habits.forEach((binding, column) -> {
            CellReader reader = readerOf.apply(column);
            if (EnumSet.of(ValueType.Kind.DATE, ValueType.Kind.DATE_TIME)
                    .contains(binding.column().type().kind())) {
                DateColumn dates = new DateColumn(grid, report);
                data.forEach(line -> dates.observe(line.at(binding.index()), line.row(), binding.index()));
                reader = dates.settle(reader, hourly && binding.column() == Common.DAY, answers);
            }
            readers.put(binding.index(), reader);
        });

        Habits headings = new Habits();
        DateColumn across = new DateColumn(grid, report);
        layout.fixed(Common.DAY).forEach(day -> {
            headings.observe(day.cell(), ValueType.Kind.DATE);
            across.observe(day.cell(), day.origin().row(), day.origin().column());
        });
        this.ofHeadings = across.settle(readerOf.apply(headings), hourly, answers);
        if (ofHeadings.readsMonthFirst() || readers.values().stream().anyMatch(CellReader::readsMonthFirst)) {
            report.notice(grid.problem(Message.of("read.monthFirst")));
        }
    }

    CellReader of(Binding binding) {
        return Objects.requireNonNull(readers.get(binding.index()));
    }

    CellReader ofHeadings() {
        return ofHeadings;
    }
}
