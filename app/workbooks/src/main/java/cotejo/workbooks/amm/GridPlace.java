package cotejo.workbooks.amm;

import cotejo.rules.explain.Origin;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.workbooks.cells.CellReader;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A place in a grid. */
record GridPlace(Grid grid, int row, int column) {
    /** The cells whose folded text passes a test, row by row. */
    static List<GridPlace> where(Grid grid, Predicate<String> label) {
        List<GridPlace> found = new ArrayList<>();
        for (Line line : grid.lines()) {
            for (int column = 0; column < line.width(); column++) {
                if (line.isTextAt(column) && label.test(line.at(column).folded())) {
                    found.add(new GridPlace(grid, line.row(), column));
                }
            }
        }
        return found;
    }

    static List<GridPlace> labelled(Grid grid, String label) {
        return where(grid, Names.fold(label)::equals);
    }

    static GridPlace require(Grid grid, String label) throws Refusal {
        return labelled(grid, label).stream().findFirst().orElseThrow(() -> lacks(grid, label));
    }

    static Refusal lacks(Grid grid, String label) {
        return new Refusal(List.of(grid.problem(Message.of("amm.noLabel").with("label", label))));
    }

    Cell cell() {
        return grid.at(row, column);
    }

    /** Its text with runs of spaces, breaking or not, made one. */
    String text() {
        String written = cell().written();
        StringBuilder text = new StringBuilder(written.length());
        boolean afterSpace = false;
        for (int index = 0; index < written.length(); index++) {
            char next = written.charAt(index);
            boolean space = next == ' ' || next == '\u00a0' || (next >= '\t' && next <= '\r');
            if (!space || !afterSpace) {
                text.append(space ? ' ' : next);
            }
            afterSpace = space;
        }
        return text.toString();
    }

    String folded() {
        return cell().folded();
    }

    Origin.InCell origin() {
        return grid.origin(row, column);
    }

    /** The date that it holds, if it is formatted or written as one. */
    Optional<LocalDate> date() {
        try {
            return cell().kind() == Cell.Kind.DATE || cell().isText()
                    ? Optional.of(CellReader.guatemalan(grid).date(cell()))
                    : Optional.empty();
        } catch (BadValue e) {
            return Optional.empty();
        }
    }

    /** Whether it holds a number other than zero, stored as one or typed. */
    boolean holdsAmount() {
        return cell().isNumeric()
                ? cell().number() != 0
                : cell().isText() && cell().text().matches("-?[0.,]*[1-9][\\d.,]*");
    }

    /** Its date and time, which is midnight if it gives none. */
    Optional<LocalDateTime> moment() {
        try {
            return cell().isBlank()
                    ? Optional.empty()
                    : Optional.of(CellReader.guatemalan(grid).dateTime(cell()));
        } catch (BadValue e) {
            return Optional.empty();
        }
    }

    GridPlace down(int rows) {
        return new GridPlace(grid, row + rows, column);
    }

    GridPlace right(int columns) {
        return new GridPlace(grid, row, column + columns);
    }

    GridPlace inRow(int other) {
        return new GridPlace(grid, other, column);
    }

    GridPlace inColumn(int other) {
        return new GridPlace(grid, row, other);
    }

    /** The filled cells of this row, from here to the right. */
    List<GridPlace> rightwards() {
        return grid.line(row).stream()
                .flatMap(line -> line.filled().filter(index -> index >= column).mapToObj(this::inColumn))
                .toList();
    }

    Optional<GridPlace> rightwards(Predicate<String> label) {
        return rightwards().stream().filter(spot -> label.test(spot.folded())).findFirst();
    }

    /** The first heading to the right whose folded text begins so. */
    GridPlace requireRightwards(String start) throws Refusal {
        return rightwards(label -> label.startsWith(start)).orElseThrow(() -> lacks(grid, start));
    }

    /** The run of filled cells under this heading, which may begin after a blank row or two. */
    List<GridPlace> listBelow() {
        int gap = 1;
        while (gap < 3 && down(gap).cell().isBlank()) {
            gap++;
        }
        return Stream.iterate(down(gap), spot -> !spot.cell().isBlank(), spot -> spot.down(1))
                .toList();
    }

    Problem problem(Message cause) {
        return new Problem(origin(), cause);
    }
}
