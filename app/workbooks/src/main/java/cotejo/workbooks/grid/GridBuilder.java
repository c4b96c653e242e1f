package cotejo.workbooks.grid;

import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;

/** Collects a sheet's cells as a reader streams them, and holds the sheet to the stated limits. */
final class GridBuilder {
    private static final int LINES_BETWEEN_REPORTS = 2_000;
    private static final int BYTES_OF_A_LINE = 90;
    private static final int BYTES_OF_A_CELL = 13;
    private static final int BYTES_OF_A_REGION = 100;

    /** Colours mean something only in tables for people, and a whole sheet may be painted. */
    private static final int PAINTED_ROWS = 500;

    private static final int PAINTED_COLUMNS = 2_000;

    private final Source source;
    private final Progress progress;
    private final Room room;
    private final BitSet hiddenColumns = new BitSet();
    private final List<Line> lines = new ArrayList<>();
    private final List<CellRangeAddress> merged = new ArrayList<>();
    private final BitSet hidden = new BitSet();
    private final List<Cell> cells = new ArrayList<>();
    private final Map<String, Cell> texts = new HashMap<>();
    private final Map<CellAddress, Fill> fills = new HashMap<>();
    private int row = -1;
    private long size;

    GridBuilder(Source source, Room room, Progress progress) {
        this.room = room;
        this.source = source;
        this.progress = progress;
    }

    /** Rows must come in order. */
    void put(int atRow, int column, Cell cell) throws Refusal {
        if (cell.isBlank()) {
            return;
        }
        if (atRow != row) {
            if (atRow < row) {
                throw FileLimits.refuse(source.file(), Message.of("read.broken"));
            }
            endLine();
            row = atRow;
        }
        if (column < 0
                || column >= FileLimits.COLUMNS
                || atRow < 0
                || atRow >= FileLimits.ROWS
                || size + column >= FileLimits.CELLS) {
            throw tooLarge();
        }
        if (cell.text().length() > FileLimits.CELL_CHARACTERS) {
            throw new Refusal(List.of(new Problem(new Origin.InCell(source, atRow, column), FileLimits.longCell())));
        }
        while (cells.size() <= column) {
            cells.add(Cell.BLANK);
        }
        cells.set(column, cell);
    }

    /** Codes and dates repeat down a column, so short runs of distinct texts are shared. */
    Cell text(String text) throws Refusal {
        if (texts.size() > LINES_BETWEEN_REPORTS * 10) {
            texts.clear();
        }
        Cell cell = texts.get(text);
        if (cell == null) {
            room.take(Room.sizeOf(text));
            cell = Cell.of(text);
            texts.put(text, cell);
        }
        return cell;
    }

    Refusal tooLarge() {
        return FileLimits.refuse(
                source.file(),
                Message.of("read.tooManyCells")
                        .with("sheet", source.sheet())
                        .with("rows", (double) FileLimits.ROWS)
                        .with("columns", (double) FileLimits.COLUMNS)
                        .with("cells", (double) FileLimits.CELLS));
    }

    void paint(int atRow, int column, Supplier<Optional<Fill>> fill) {
        if (atRow < PAINTED_ROWS && column < PAINTED_COLUMNS) {
            fill.get().ifPresent(colour -> fills.put(new CellAddress(atRow, column), colour));
        }
    }

    void hide(int atRow) {
        if (atRow >= 0 && atRow < FileLimits.ROWS) {
            hidden.set(atRow);
        }
    }

    /** From {@code first} to before {@code end}. */
    void hideColumns(int first, int end) {
        hiddenColumns.set(Math.min(first, FileLimits.COLUMNS), Math.min(end, FileLimits.COLUMNS));
    }

    /** A cell that takes several rows or columns. */
    void span(int atRow, int column, int rows, int columns) throws Refusal {
        if (rows > 1 || columns > 1) {
            merge(new CellRangeAddress(atRow, atRow + rows - 1, column, column + columns - 1));
        }
    }

    void merge(CellRangeAddress region) throws Refusal {
        room.take(BYTES_OF_A_REGION);
        merged.add(region);
    }

    Grid build(Grid.Storage storage) throws Refusal {
        endLine();
        return new Grid(source, storage, lines, merged, fills, hiddenColumns);
    }

    private void endLine() throws Refusal {
        if (cells.isEmpty()) {
            return;
        }
        if (lines.size() % LINES_BETWEEN_REPORTS == 0) {
            progress.report(Message.of("read.progress")
                    .with("file", source.file())
                    .with("sheet", source.sheet())
                    .with("rows", row + 1.0));
        }
        room.take(BYTES_OF_A_LINE + (long) BYTES_OF_A_CELL * cells.size());
        lines.add(new Line(row, hidden.get(row), cells));
        size += cells.size();
        cells.clear();
    }
}
