package cotejo.workbooks.write;

import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** Writes a result table under its title, its headings with units, and a row of filters, where scripts find its column names. */
final class TableSheets {
    static final int HEADER_ROWS = 3;

    private static final int ROWS_MEASURED = 300;
    private static final int WIDEST = 80;
    private static final int TALLEST_POINTS = 409;
    private static final int ROWS_BETWEEN_REPORTS = 5_000;

    private final Workbook book;
    private final Styles styles;
    private final Message subject;
    private final int rowsPerSheet;
    private final Progress progress;

    TableSheets(Workbook book, Styles styles, Message subject, int rowsPerSheet, Progress progress) {
        this.book = book;
        this.styles = styles;
        this.subject = subject;
        this.rowsPerSheet = rowsPerSheet;
        this.progress = progress;
    }

    /** A table past Excel's row limit continues on sheets numbered from 2. */
    <R> void write(Table<R> table) {
        write(table, null);
    }

    /** With {@code live}, its figures are formulas. */
    <R> void write(Table<R> table, @Nullable LiveCells live) {
        List<R> rows = table.rows();
        for (int part = 0; part == 0 || part * rowsPerSheet < rows.size(); part++) {
            String name = table.declaration().name() + (part == 0 ? "" : "_" + (part + 1));
            write(
                    book.createSheet(name),
                    table.declaration(),
                    rows.subList(part * rowsPerSheet, Math.min(rows.size(), (part + 1) * rowsPerSheet)),
                    live);
        }
    }

    private <R> void write(
            org.apache.poi.ss.usermodel.Sheet sheet, ResultTable<R> table, List<R> rows, @Nullable LiveCells live) {
        List<Field<R>> fields = table.fields();
        styles.label(sheet.createRow(0), 0, Message.joining(List.of(table, subject)), styles.title());
        var headings = sheet.createRow(1);
        var names = sheet.createRow(2);
        headings.setHeightInPoints(32);
        int[] widths = fields.stream().mapToInt(field -> width(field, rows)).toArray();
        boolean wraps = IntStream.of(widths).anyMatch(width -> width == WIDEST);
        for (int column = 0; column < fields.size(); column++) {
            Field<R> field = fields.get(column);
            styles.label(headings, column, field.heading(), styles.heading());
            styles.label(names, column, field.name(), styles.unseen());
            sheet.setColumnWidth(column, 256 * widths[column]);
        }
        for (int index = 0; index < rows.size(); index++) {
            if (index % ROWS_BETWEEN_REPORTS == 0) {
                progress.report(Message.of("export.writing").with("table", table));
            }
            var row = sheet.createRow(HEADER_ROWS + index);
            for (int column = 0; column < fields.size(); column++) {
                styles.put(
                        row,
                        column,
                        fields.get(column).shown(rows.get(index)),
                        fields.get(column).measure());
                var cell = row.getCell(column);
                if (wraps && cell != null) {
                    styles.wrap(cell);
                    makeRoom(cell, widths[column]);
                }
                if (live != null && cell != null) {
                    live.formula(
                                    fields.get(column),
                                    rows.get(index),
                                    new CellReference(sheet.getSheetName(), row.getRowNum(), column, false, false))
                            .ifPresent(cell::setCellFormula);
                }
            }
        }
        sheet.createFreezePane(0, HEADER_ROWS);
        sheet.setAutoFilter(new CellRangeAddress(HEADER_ROWS - 1, HEADER_ROWS - 1 + rows.size(), 0, fields.size() - 1));
        sheet.setRepeatingRows(new CellRangeAddress(0, HEADER_ROWS - 1, -1, -1));
        fitToPageWidth(sheet);
    }

    /** Not every viewer fits a row to its wrapped text on opening. */
    private static void makeRoom(org.apache.poi.ss.usermodel.Cell cell, int width) {
        int lines = cell.getCellType() == CellType.STRING
                ? (cell.getStringCellValue().length() + width - 1) / width
                : 1;
        float height = Math.min(TALLEST_POINTS, lines * cell.getSheet().getDefaultRowHeightInPoints());
        if (lines > 1 && height > cell.getRow().getHeightInPoints()) {
            cell.getRow().setHeightInPoints(height);
        }
    }

    static void fitToPageWidth(org.apache.poi.ss.usermodel.Sheet sheet) {
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
    }

    private <R> int width(Field<R> field, List<R> rows) {
        int least = field.kind() == ValueType.Kind.NUMBER ? 18 : 14;
        int longest = field.kind() == ValueType.Kind.NUMBER
                ? 0
                : rows.stream()
                        .limit(ROWS_MEASURED)
                        .map(field::shown)
                        .filter(Objects::nonNull)
                        .mapToInt(value -> styles.text(value).length())
                        .max()
                        .orElse(0);
        return Math.min(WIDEST, Math.max(least, longest + 2));
    }
}
