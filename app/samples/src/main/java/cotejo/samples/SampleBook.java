package cotejo.samples;

import cotejo.rules.sheet.ValueType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.xssf.streaming.SXSSFCell;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** A workbook being filled in, whose first sheet says that it is fictitious. */
final class SampleBook implements AutoCloseable {
    static final String FICTITIOUS = "Datos ficticios. Ninguna planta, empresa ni cifra de este libro es real.";

    private final SXSSFWorkbook book = new SXSSFWorkbook(null, 10, false, true);
    private final Map<String, CellStyle> styles = new HashMap<>();

    SampleBook(long seed) {
        Page notes = new Page(book.createSheet("LEEME"));
        notes.add(FICTITIOUS);
        notes.add("Fictitious data. No plant, company or figure in this workbook is real.");
        notes.add("Generado por Cotejo con la semilla " + seed + ".");
        book.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Cotejo");
    }

    /** A sheet under a bold, frozen row of headings. A heading or a value that is a list is spread across. */
    Page table(String name, Object... headings) {
        Page page = page(name);
        page.add(headings);
        CellStyle bold = styles.computeIfAbsent("bold", absent -> {
            Font font = book.createFont();
            font.setBold(true);
            CellStyle style = book.createCellStyle();
            style.setFont(font);
            return style;
        });
        page.sheet.getRow(0).forEach(cell -> {
            cell.setCellStyle(bold);
            page.sheet.setColumnWidth(
                    cell.getColumnIndex(),
                    256
                            * (cell.getCellType() == CellType.STRING
                                    ? Math.max(17, cell.getStringCellValue().length() + 2)
                                    : 9));
        });
        page.sheet.createFreezePane(0, 1);
        return page;
    }

    Page page(String name) {
        SXSSFSheet sheet = book.createSheet(name);
        sheet.setDefaultColumnWidth(12);
        return new Page(sheet);
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        book.write(out);
        return out.toByteArray();
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    record Painted(Object value, IndexedColors colour) {}

    /** One sheet, filled from the top. */
    final class Page {
        private final SXSSFSheet sheet;
        private int next;

        private Page(SXSSFSheet sheet) {
            this.sheet = sheet;
        }

        /** Empty text leaves a cell blank. */
        void add(Object... values) {
            SXSSFRow row = sheet.createRow(next++);
            List<?> spread = Stream.of(values)
                    .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
                    .toList();
            for (int column = 0; column < spread.size(); column++) {
                if (!"".equals(spread.get(column))) {
                    set(row.createCell(column), spread.get(column));
                }
            }
        }

        private void set(SXSSFCell cell, Object value) {
            if (value instanceof Painted painted) {
                set(cell, painted.value());
                cell.setCellStyle(styles.computeIfAbsent(painted.colour().name(), absent -> {
                    CellStyle style = book.createCellStyle();
                    style.setFillForegroundColor(painted.colour().getIndex());
                    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
                    return style;
                }));
            } else if (value instanceof Number number) {
                cell.setCellValue(number.doubleValue());
            } else if (value instanceof LocalDate day) {
                cell.setCellValue(day);
                cell.setCellStyle(format("dd/mm/yyyy"));
            } else if (value instanceof LocalDateTime time) {
                cell.setCellValue(time);
                cell.setCellStyle(format("dd/mm/yyyy hh:mm"));
            } else if (value instanceof LocalTime time) {
                cell.setCellValue(time.toSecondOfDay() / 86_400.0);
                cell.setCellStyle(format("hh:mm"));
            } else {
                cell.setCellValue(ValueType.plain(value));
            }
        }

        private CellStyle format(String pattern) {
            return styles.computeIfAbsent(pattern, absent -> {
                CellStyle style = book.createCellStyle();
                style.setDataFormat(book.createDataFormat().getFormat(pattern));
                return style;
            });
        }
    }
}
