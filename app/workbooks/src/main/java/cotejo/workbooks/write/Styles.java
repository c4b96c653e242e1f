package cotejo.workbooks.write;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Texts;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.jspecify.annotations.Nullable;

/** The look of Cotejo's workbooks, and the writing of one typed cell. */
final class Styles {
    private static final byte[] NAVY = {0x1f, 0x3a, 0x5f};
    private static final byte[] MIST = {(byte) 0xe8, (byte) 0xee, (byte) 0xf4};

    private static final byte[] CREAM = {(byte) 0xff, (byte) 0xf6, (byte) 0xd6};

    private final Workbook book;
    private final Texts texts;
    private final Map<String, CellStyle> styles = new HashMap<>();

    Styles(Workbook book, Texts texts) {
        this.book = book;
        this.texts = texts;
    }

    CellStyle title() {
        return style("title", style -> style.setFont(font(14, true, IndexedColors.BLACK)));
    }

    CellStyle section() {
        return style("section", style -> style.setFont(font(11, true, IndexedColors.BLACK)));
    }

    CellStyle heading() {
        return style("heading", style -> {
            fill(style, NAVY);
            style.setFont(font(11, true, IndexedColors.WHITE));
            style.setWrapText(true);
            style.setVerticalAlignment(VerticalAlignment.CENTER);
        });
    }

    CellStyle subheading() {
        return style("subheading", style -> {
            fill(style, MIST);
            style.setFont(font(10, false, IndexedColors.GREY_80_PERCENT));
        });
    }

    /** For text that is there for programs: the cell holds it, and Excel neither shows nor prints it. */
    CellStyle unseen() {
        return style("unseen", style -> {
            fill(style, MIST);
            style.setDataFormat(book.createDataFormat().getFormat(";;;"));
        });
    }

    CellStyle wrapped() {
        return style("wrapped", style -> {
            style.setWrapText(true);
            style.setVerticalAlignment(VerticalAlignment.TOP);
        });
    }

    /** A user's own words stay text, whatever they begin with. */
    CellStyle paragraph(String text) {
        return !CsvTables.looksLikeFormula(text)
                ? wrapped()
                : style("quoted paragraph", style -> {
                    style.cloneStyleFrom(wrapped());
                    style.setQuotePrefixed(true);
                });
    }

    CellStyle subtotal(Measure measure) {
        return style("subtotal " + measure, style -> {
            style.setDataFormat(format(measure).getDataFormat());
            fill(style, MIST);
        });
    }

    CellStyle total(Measure measure) {
        return style("total " + measure, style -> {
            style.setDataFormat(format(measure).getDataFormat());
            style.setFont(font(11, true, IndexedColors.BLACK));
            style.setBorderTop(BorderStyle.THIN);
        });
    }

    CellStyle format(Measure measure) {
        return format(measure.decimals() == 0 ? "#,##0" : "#,##0." + "0".repeat(measure.decimals()));
    }

    CellStyle format(String pattern) {
        return style(
                pattern, style -> style.setDataFormat(book.createDataFormat().getFormat(pattern)));
    }

    CellStyle format(ValueType.Kind kind) {
        return format(
                switch (kind) {
                    case DATE -> "dd/mm/yyyy";
                    case DATE_TIME -> "dd/mm/yyyy hh:mm";
                    case MONTH -> "mm/yyyy";
                    case INTEGER -> "0";
                    case NUMBER, PROFILE -> "General";
                    case TEXT, FLAG, CHOICE -> "@";
                });
    }

    void label(org.apache.poi.ss.usermodel.Row row, int column, Object text, CellStyle style) {
        org.apache.poi.ss.usermodel.Cell cell = row.createCell(column);
        cell.setCellValue(texts.word(text));
        cell.setCellStyle(style);
    }

    /** With its value, for a viewer that does not calculate. */
    void formula(org.apache.poi.ss.usermodel.Row row, int column, String formula, double value, CellStyle style) {
        org.apache.poi.ss.usermodel.Cell cell = row.createCell(column);
        cell.setCellFormula(formula);
        cell.setCellValue(value);
        cell.setCellStyle(style);
    }

    /** No value leaves the cell empty. Text is always stored as text, whatever it begins with. */
    void put(org.apache.poi.ss.usermodel.Row row, int column, @Nullable Object value, Measure measure) {
        if (value == null) {
            return;
        }
        org.apache.poi.ss.usermodel.Cell cell = row.createCell(column);
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
            cell.setCellStyle(
                    value instanceof Integer
                            ? format("0")
                            : format(value instanceof BigDecimal ? Measure.USD : measure));
        } else if (value instanceof LocalDate date) {
            cell.setCellValue(date);
            cell.setCellStyle(format(ValueType.Kind.DATE));
        } else if (value instanceof LocalDateTime time) {
            cell.setCellValue(time);
            cell.setCellStyle(format(ValueType.Kind.DATE_TIME));
        } else if (value instanceof YearMonth month) {
            cell.setCellValue(month.atDay(1));
            cell.setCellStyle(format(ValueType.Kind.MONTH));
        } else {
            String text = StringUtils.left(text(value), SpreadsheetVersion.EXCEL2007.getMaxTextLength());
            cell.setCellValue(text);
            boolean quoted = CsvTables.looksLikeFormula(text);
            cell.setCellStyle(style(quoted ? "quoted" : "text", style -> {
                style.setQuotePrefixed(quoted);
                style.setAlignment(HorizontalAlignment.LEFT);
                style.setIndention((short) 1);
            }));
        }
    }

    /** For a row that holds sentences: the cell keeps its format, breaks its lines and sits at the top. */
    void wrap(org.apache.poi.ss.usermodel.Cell cell) {
        CellStyle plain = cell.getCellStyle();
        cell.setCellStyle(style("wrapped " + plain.getIndex(), style -> {
            style.cloneStyleFrom(plain);
            style.setWrapText(true);
            style.setVerticalAlignment(VerticalAlignment.TOP);
        }));
    }

    /** A value that formulas rest on: unrounded and, if it is a number, in blue, as is usual in financial models. */
    void input(org.apache.poi.ss.usermodel.Row row, int column, @Nullable Object value) {
        put(row, column, value, Measure.COUNT);
        if (value instanceof Number) {
            row.getCell(column)
                    .setCellStyle(style("input", style -> style.setFont(font(11, false, IndexedColors.BLUE))));
        }
    }

    /** A value of a template's example, which is to be typed over. */
    void example(org.apache.poi.ss.usermodel.Row row, int column, Object value, ValueType.Kind kind) {
        put(row, column, value, Measure.COUNT);

        row.getCell(column).setCellStyle(style("example " + kind, style -> {
            style.setDataFormat(format(kind).getDataFormat());
            fill(style, CREAM);
        }));
    }

    /** One frozen row of headings. Columns past the given widths fit a date and time. */
    void headings(org.apache.poi.ss.usermodel.Sheet sheet, List<?> names, int... widths) {
        var row = sheet.createRow(0);
        for (int column = 0; column < names.size(); column++) {
            label(row, column, names.get(column), heading());
            sheet.setColumnWidth(
                    column,
                    256
                            * (column < widths.length
                                    ? widths[column]
                                    : Math.max(17, texts.word(names.get(column)).length() + 2)));
        }
        sheet.createFreezePane(0, 1);
        TableSheets.fitToPageWidth(sheet);
    }

    String text(Object value) {
        return texts.word(value);
    }

    private CellStyle style(String name, Consumer<CellStyle> setUp) {
        // One style may be made from another, which computeIfAbsent does not allow.
        CellStyle style = styles.get(name);
        if (style == null) {
            style = book.createCellStyle();
            setUp.accept(style);
            styles.put(name, style);
        }
        return style;
    }

    private org.apache.poi.ss.usermodel.Font font(int points, boolean bold, IndexedColors colour) {
        org.apache.poi.ss.usermodel.Font font = book.createFont();
        font.setFontName("Calibri");
        font.setFontHeightInPoints((short) points);
        font.setBold(bold);
        font.setColor(colour.getIndex());
        return font;
    }

    private static void fill(CellStyle style, byte[] rgb) {
        style.setFillForegroundColor(new XSSFColor(rgb, null));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
}
