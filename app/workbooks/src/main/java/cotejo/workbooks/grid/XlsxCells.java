package cotejo.workbooks.grid;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import cotejo.rules.sheet.Refusal;
import org.jspecify.annotations.Nullable;

/** Turns a worksheet's rows and cells, as they are written, into a grid's. */
final class XlsxCells {
    private final XlsxTables tables;
    private final GridBuilder grid;
    private final @Nullable XlsxFills fills;
    private int row = -1;
    private int column = -1;
    private int style;

    XlsxCells(XlsxTables tables, GridBuilder grid, @Nullable XlsxFills fills) {
        this.tables = tables;
        this.grid = grid;
        this.fills = fills;
    }

    void startRow(@Nullable String number, @Nullable String hidden) {
        row = number == null ? row + 1 : Integer.parseInt(number) - 1;
        column = -1;
        if (Xml.isTrue(hidden)) {
            grid.hide(row);
        }
    }

    /** That of a cell which names none. */
    int nextColumn() {
        return column + 1;
    }

    void startCell(int atColumn, int withStyle) {
        column = atColumn;
        style = withStyle;
        XlsxFills known = fills;
        if (known != null) {
            grid.paint(row, column, () -> known.of(withStyle));
        }
    }

    void put(String type, String value) throws Refusal {
        switch (type) {
            case "n" -> putNumber(JavaDoubleParser.parseDouble(value));
            case "s" -> putString(Integer.parseInt(value));
            case "b" -> grid.put(row, column, grid.text(Xml.isTrue(value) ? "VERDADERO" : "FALSO"));
            case "e" -> grid.put(row, column, Cell.error(value));
            default -> grid.put(row, column, grid.text(value));
        }
    }

    void putNumber(double number) throws Refusal {
        grid.put(row, column, tables.style(style).cell(number));
    }

    void putString(int index) throws Refusal {
        grid.put(row, column, tables.string(index));
    }

    void putUncachedFormula() throws Refusal {
        grid.put(row, column, new Cell(Cell.Kind.UNCACHED_FORMULA, Double.NaN, ""));
    }
}
