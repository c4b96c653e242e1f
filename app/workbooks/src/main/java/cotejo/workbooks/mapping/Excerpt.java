package cotejo.workbooks.mapping;

import cotejo.rules.sheet.BadValue;
import cotejo.rules.text.Texts;
import cotejo.workbooks.cells.CellReader;
import cotejo.workbooks.cells.Clock;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;

/** The top left of a grid as text, under its column letters and beside its row numbers. */
public final class Excerpt {
    private Excerpt() {}

    public static List<List<String>> of(Grid grid, int rows, int columns, Texts texts) {
        List<Line> lines = grid.lines().stream().limit(rows).toList();
        int width = Math.min(columns, lines.stream().mapToInt(Line::width).max().orElse(0));
        return Stream.concat(
                        Stream.of(line("", width, CellReference::convertNumToColString)),
                        lines.stream()
                                .map(line -> line(
                                        Integer.toString(line.row() + 1),
                                        width,
                                        column -> shown(grid, line.at(column), texts))))
                .toList();
    }

    private static List<String> line(String first, int width, IntFunction<String> cell) {
        return Stream.concat(Stream.of(first), IntStream.range(0, width).mapToObj(cell))
                .toList();
    }

    private static String shown(Grid grid, Cell cell, Texts texts) {
        if (cell.kind() != Cell.Kind.DATE) {
            return cell.written();
        }
        try {
            return texts.word(CellReader.guatemalan(grid).dateTime(cell)).replace(" 00:00", "");
        } catch (BadValue e) {
            OptionalInt minutes = Clock.minutes(cell);
            return minutes.isPresent()
                    ? String.format(Locale.ROOT, "%02d:%02d", minutes.getAsInt() / 60, minutes.getAsInt() % 60)
                    : cell.written();
        }
    }
}
