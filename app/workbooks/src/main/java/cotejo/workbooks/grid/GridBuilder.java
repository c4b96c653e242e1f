package cotejo.workbooks.grid;

import cotejo.rules.explain.Source;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;

/** Collects a sheet's cells as a reader streams them, and holds the sheet to the stated limits. */
final class GridBuilder {
    private static final int LINES_BETWEEN_REPORTS = 2_000;

    /** Colours mean something only in tables for people, and a whole sheet may be painted. */
    private static final int PAINTED_ROWS = 500;

    private static final int PAINTED_COLUMNS = 2_000;

    private final Source source;
    private final Progress progress;
    private final List<Line> lines = new ArrayList<>();
    private final List<CellRangeAddress> merged = new ArrayList<>();
    private final Set<Integer> hidden = new HashSet<>();
    private final List<Cell> cells = new ArrayList<>();
    private final Map<String, Cell> texts = new HashMap<>();
    private final Map<CellAddress, Fill> fills = new HashMap<>();
    private int row = -1;
    private long size;

    GridBuilder(Source source, Progress progress) {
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
        while (cells.size() <= column) {
            cells.add(Cell.BLANK);
        }
        cells.set(column, cell);
    }

    /** Codes and dates repeat down a column, so short runs of distinct texts are shared. */
    Cell text(String text) {
        if (texts.size() > LINES_BETWEEN_REPORTS * 10) {
            texts.clear();
        }
        return texts.computeIfAbsent(text, Cell::of);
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
        hidden.add(atRow);
    }

    void merge(CellRangeAddress region) {
        merged.add(region);
    }

    Grid build(Grid.Storage storage) {
        endLine();
        return new Grid(source, storage, lines, merged, fills);
    }

    private void endLine() {
        if (cells.isEmpty()) {
            return;
        }
        if (lines.size() % LINES_BETWEEN_REPORTS == 0) {
            progress.report(Message.of("read.progress")
                    .with("file", source.file())
                    .with("sheet", source.sheet())
                    .with("rows", row + 1.0));
        }
        lines.add(new Line(row, hidden.contains(row), cells));
        size += cells.size();
        cells.clear();
    }
}
