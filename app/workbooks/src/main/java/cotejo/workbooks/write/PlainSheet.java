package cotejo.workbooks.write;

import cotejo.rules.explain.Measure;
import cotejo.rules.text.Texts;
import cotejo.workbooks.grid.PoiLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A sheet that is no result table: lines of text, then headings over rows. Columns past the given widths fit a date. */
public record PlainSheet(
        String name, List<String> notes, List<String> headings, List<List<?>> rows, List<Integer> widths) {
    private static final int LINE_POINTS = 15;

    /** In a row, an empty text leaves its cell empty. */
    public static byte[] workbook(List<PlainSheet> sheets, Texts texts) {
        PoiLog.silence();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.getProperties().getCoreProperties().setCreator("Cotejo");
            Styles styles = new Styles(book, texts);
            sheets.forEach(sheet -> sheet.fill(book.createSheet(sheet.name()), styles));
            book.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void fill(XSSFSheet page, Styles styles) {
        int next = 0;
        for (String note : notes) {
            styles.label(page.createRow(next), 0, note, next++ == 0 ? styles.section() : styles.format("General"));
        }
        XSSFRow top = page.createRow(next++);
        for (int column = 0; column < headings.size(); column++) {
            styles.label(top, column, headings.get(column), styles.heading());
            page.setColumnWidth(column, 256 * width(column));
        }
        page.createFreezePane(0, next);
        for (List<?> values : rows) {
            fill(page.createRow(next++), values, styles);
        }
        TableSheets.fitToPageWidth(page);
    }

    private void fill(XSSFRow row, List<?> values, Styles styles) {
        int lines = 1;
        for (int column = 0; column < values.size(); column++) {
            Object value = values.get(column);
            if (value instanceof Double number) {
                row.createCell(column).setCellValue(number);
            } else if (value instanceof String text
                    && text.length() > width(column)
                    && !CsvTables.looksLikeFormula(text)) {
                styles.label(row, column, text, styles.wrapped());
                int room = width(column);
                lines = Math.max(
                        lines,
                        text.lines().mapToInt(line -> line.length() / room + 1).sum());
            } else if (!value.equals("")) {
                styles.put(row, column, value, Measure.COUNT);
            }
        }
        // Excel does not fit a row to wrapped text until it is edited.
        row.setHeightInPoints(LINE_POINTS * lines);
    }

    private int width(int column) {
        return column < widths.size()
                ? widths.get(column)
                : Math.max(17, headings.get(column).length() + 3);
    }
}
