package cotejo.workbooks.cells;

import cotejo.rules.sheet.ValueType;
import cotejo.workbooks.grid.Cell;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** How a run of cells writes its numbers and dates, as far as the cells themselves prove it. */
public final class Habits {
    private final Set<Answers.DecimalMark> marks = EnumSet.noneOf(Answers.DecimalMark.class);
    private final Set<Boolean> monthFirst = new HashSet<>();

    public void observe(Cell cell, ValueType.Kind expected) {
        if (!cell.isText()) {
            return;
        }
        switch (expected) {
            case NUMBER, INTEGER, PROFILE -> {
                if (cell.text().indexOf('.') >= 0 || cell.text().indexOf(',') >= 0) {
                    NumberText.of(cell.text())
                            .map(NumberText::marks)
                            .filter(possible -> possible.size() == 1)
                            .ifPresent(marks::addAll);
                }
            }
            case DATE, DATE_TIME, MONTH ->
                DateText.provesMonthFirst(cell.text()).ifPresent(monthFirst::add);
            default -> {}
        }
    }

    public void absorb(Habits other) {
        marks.addAll(other.marks);
        monthFirst.addAll(other.monthFirst);
    }

    Optional<Answers.DecimalMark> decimalMark() {
        return marks.size() == 1 ? Optional.of(marks.iterator().next()) : Optional.empty();
    }

    boolean mixesMarks() {
        return marks.size() > 1;
    }

    Optional<Boolean> monthFirst() {
        return monthFirst.isEmpty() ? Optional.empty() : Optional.of(!monthFirst.contains(false));
    }
}
