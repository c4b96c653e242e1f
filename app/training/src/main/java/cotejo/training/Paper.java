package cotejo.training;

import cotejo.workbooks.grid.PoiLog;
import cotejo.workbooks.write.CsvTables;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook to be read on letter paper: paragraphs across the page, and small ruled tables. */
final class Paper {
    private static final double LINE_SPACING = 1.36;

    /** What fits a page at the scale that these widths print at, with some to spare. */
    private static final double PAGE_POINTS = 700;

    enum Look {
        TITLE(15, true, false),
        HEADING(12, true, false),
        TEXT(11, false, false),
        NOTE(10, false, false),
        COLUMN(11, true, true),
        CELL(11, false, true),
        ANSWER(12, true, true);

        private final int points;
        private final boolean bold;
        private final boolean ruled;

        Look(int points, boolean bold, boolean ruled) {
            this.points = points;
            this.bold = bold;
            this.ruled = ruled;
        }
    }

    private final XSSFWorkbook book;
    private final Map<Look, XSSFCellStyle> styles = new EnumMap<>(Look.class);

    Paper() {
        PoiLog.silence();
        book = new XSSFWorkbook();
        book.getProperties().getCoreProperties().setCreator("Cotejo");
    }

    /** {@code widths} are in characters. Any column past them is hidden. */
    Page page(String name, int... widths) {
        return new Page(book.createSheet(WorkbookUtil.createSafeSheetName(name)), widths);
    }

    byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (book) {
            book.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private XSSFCellStyle styleOf(Look look) {
        XSSFFont font = book.createFont();
        font.setFontName("Calibri");
        font.setFontHeightInPoints((short) look.points);
        font.setBold(look.bold);
        font.setItalic(look == Look.NOTE);
        XSSFCellStyle style = book.createCellStyle();
        style.setFont(font);
        style.setWrapText(true);
        style.setIndention((short) (look == Look.CELL ? 1 : 0));
        style.setAlignment(look == Look.ANSWER ? HorizontalAlignment.CENTER : HorizontalAlignment.LEFT);
        style.setVerticalAlignment(look == Look.HEADING ? VerticalAlignment.BOTTOM : VerticalAlignment.CENTER);
        // The answer's thick box survives a printer with no colour.
        BorderStyle border = look == Look.ANSWER ? BorderStyle.THICK : look.ruled ? BorderStyle.THIN : BorderStyle.NONE;
        style.setBorderTop(border);
        style.setBorderBottom(border);
        style.setBorderLeft(border);
        style.setBorderRight(border);
        if (look == Look.ANSWER || look == Look.COLUMN) {
            style.setFillForegroundColor(
                    (look == Look.ANSWER ? IndexedColors.LEMON_CHIFFON : IndexedColors.GREY_25_PERCENT).getIndex());
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        return style;
    }

    /** One sheet, written from the top down. */
    final class Page {
        private final XSSFSheet sheet;
        private final int[] widths;
        private int next;
        private int sectionStart;
        private int pageStart;

        private Page(XSSFSheet sheet, int[] widths) {
            this.sheet = sheet;
            this.widths = widths;
            IntStream.range(0, widths.length).forEach(column -> sheet.setColumnWidth(column, 256 * widths[column]));
            sheet.setDisplayGridlines(false);
            sheet.setFitToPage(true);
            sheet.getPrintSetup().setPaperSize(PrintSetup.LETTER_PAPERSIZE);
            sheet.getPrintSetup().setFitHeight((short) 0);
            sheet.setMargin(PageMargin.LEFT, 0.6);
            sheet.setMargin(PageMargin.RIGHT, 0.6);
            sheet.getFooter().setLeft("&A");
            sheet.getFooter().setRight("&P / &N");
        }

        /** A row for each paragraph, since Excel limits the height of one. */
        void text(String text, Look look) {
            text.lines().forEach(paragraph -> {
                XSSFRow row = sheet.createRow(next);
                put(row, 0, paragraph, look);
                sheet.addMergedRegion(new CellRangeAddress(next, next, 0, widths.length - 1));
                row.setHeightInPoints(heightOf(paragraph, IntStream.of(widths).sum(), look));
                next++;
            });
        }

        /** Ends what began with the last heading, and moves it whole to a new page if it would be split. */
        void endSection() {
            double used = IntStream.range(pageStart, next)
                    .mapToDouble(row -> sheet.getRow(row).getHeightInPoints())
                    .sum();
            if (used > PAGE_POINTS && sectionStart > pageStart) {
                sheet.setRowBreak(sectionStart - 1);
                pageStart = sectionStart;
            }
            sectionStart = next;
        }

        /** Headings first. */
        void table(List<List<String>> rows) {
            for (int index = 0; index < rows.size(); index++) {
                Look look = index == 0 ? Look.COLUMN : Look.CELL;
                row(rows.get(index), column -> look);
            }
        }

        /** They stay in view, and are printed on every page with the lines above them. */
        void repeatedHeadings(List<String> headings) {
            row(headings, column -> Look.COLUMN);
            sheet.createFreezePane(0, next);
            sheet.setRepeatingRows(new CellRangeAddress(0, next - 1, -1, -1));
            IntStream.range(widths.length, headings.size()).forEach(column -> sheet.setColumnHidden(column, true));
        }

        void row(List<?> values, IntFunction<Look> looks) {
            XSSFRow row = sheet.createRow(next++);
            float height = 0;
            for (int column = 0; column < values.size(); column++) {
                put(row, column, values.get(column), looks.apply(column));
                if (column < widths.length) {
                    height = Math.max(
                            height, heightOf(values.get(column).toString(), widths[column], looks.apply(column)));
                }
            }
            row.setHeightInPoints(height);
        }

        /** Text is stored as text, whatever it begins with. */
        private void put(XSSFRow row, int column, Object value, Look look) {
            XSSFCell cell = row.createCell(column);
            cell.setCellStyle(styles.computeIfAbsent(look, Paper.this::styleOf));
            if (value instanceof Integer number) {
                cell.setCellValue(number);
            } else if (!value.equals("")) {
                cell.setCellValue(value.toString());
                if (!CsvTables.asText(value.toString()).equals(value)) {
                    XSSFCellStyle quoted = cell.getCellStyle().copy();
                    quoted.setQuotePrefixed(true);
                    cell.setCellStyle(quoted);
                }
            }
        }

        /** Excel fits no row to wrapped text until it is edited, and never a merged one. */
        private float heightOf(String text, int width, Look look) {
            double room = (width - 2) * 11.0 / look.points;
            int lines = Math.max(
                    1,
                    text.lines()
                            .mapToInt(line -> (int) Math.ceil(line.length() / room))
                            .sum());
            return (float) (lines * look.points * LINE_SPACING + (look == Look.HEADING ? 12 : 5));
        }
    }
}
