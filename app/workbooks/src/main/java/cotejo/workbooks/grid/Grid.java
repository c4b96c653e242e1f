package cotejo.workbooks.grid;

import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.sheet.Problem;
import cotejo.rules.text.Message;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;

/** The cells of one sheet. Rows and columns count from 0, and rows that hold nothing take no room. */
public final class Grid {
    private final Source source;

    private final Storage storage;
    private final List<Line> lines;
    private final int[] rows;
    private final BitSet hiddenColumns;
    private final Map<CellAddress, Fill> fills;
    private final Map<Integer, NavigableMap<Integer, CellRangeAddress>> merged = new HashMap<>();

    /** How a file keeps its cells, as far as that bears on reading them. */
    enum Storage {
        WORKBOOK,
        WORKBOOK_1904,
        COMMA_SEPARATED,
        OTHER_TEXT
    }

    Grid(
            Source source,
            Storage storage,
            List<Line> lines,
            List<CellRangeAddress> regions,
            Map<CellAddress, Fill> fills,
            BitSet hiddenColumns) {
        this.hiddenColumns = hiddenColumns;
        this.fills = fills;
        this.source = source;
        this.storage = storage;
        this.lines = lines;
        this.rows = new int[lines.size()];
        int width = 0;
        for (int index = 0; index < rows.length; index++) {
            rows[index] = lines.get(index).row();
            width = Math.max(width, lines.get(index).width());
        }
        for (CellRangeAddress region : regions) {
            for (int column = region.getFirstColumn(); column <= Math.min(region.getLastColumn(), width); column++) {
                merged.computeIfAbsent(column, absent -> new TreeMap<>()).put(region.getFirstRow(), region);
            }
        }
    }

    public Source source() {
        return source;
    }

    public boolean hasDates1904() {
        return storage == Storage.WORKBOOK_1904;
    }

    /** In a text file whose fields commas separate, a point is a decimal point. */
    public boolean isCommaSeparated() {
        return storage == Storage.COMMA_SEPARATED;
    }

    public boolean isText() {
        return storage == Storage.COMMA_SEPARATED || storage == Storage.OTHER_TEXT;
    }

    public boolean hidesColumn(int column) {
        return hiddenColumns.get(column);
    }

    public List<Line> lines() {
        return lines;
    }

    public Optional<Line> line(int row) {
        int index = Arrays.binarySearch(rows, row);
        return index < 0 ? Optional.empty() : Optional.of(lines.get(index));
    }

    public Cell at(int row, int column) {
        int index = Arrays.binarySearch(rows, row);
        return index < 0 ? Cell.BLANK : lines.get(index).at(column);
    }

    /** Only a grid from {@link Book#readPainted} is sure to have them. */
    public Optional<Fill> fillAt(int row, int column) {
        return Optional.ofNullable(fills.get(new CellAddress(row, column)));
    }

    /** What a person sees in the cell: under a merged region, the region's value. */
    public Cell shownAt(Line line, int column) {
        Cell cell = line.at(column);
        return cell.isBlank()
                ? regionOver(line.row(), column)
                        .map(region -> at(region.getFirstRow(), region.getFirstColumn()))
                        .orElse(cell)
                : cell;
    }

    public Origin.InCell origin(int row, int column) {
        return new Origin.InCell(source, row, column);
    }

    public Problem problem(int row, int column, Message cause) {
        return new Problem(origin(row, column), cause);
    }

    /** For something that concerns the sheet and no one cell. */
    public Problem problem(Message cause) {
        return new Problem(
                null,
                Message.of("read.inSheet")
                        .with("file", source.file())
                        .with("sheet", source.sheet())
                        .with("cause", cause));
    }

    private Optional<CellRangeAddress> regionOver(int row, int column) {
        return Optional.ofNullable(merged.get(column))
                .map(regions -> regions.floorEntry(row))
                .map(Map.Entry::getValue)
                .filter(region -> region.getLastRow() >= row);
    }
}
