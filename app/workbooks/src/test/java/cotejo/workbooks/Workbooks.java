package cotejo.workbooks;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Language;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import cotejo.workbooks.cells.Answers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Small workbooks typed as text, and their import. */
public final class Workbooks {
    public static final Texts SPANISH = Texts.in(Language.ES);

    private Workbooks() {}

    /**
     * A line "# Name" starts a sheet, and cells are separated by "|". A cell is a number if it looks like one, a date
     * if it is ISO, a percentage if it ends in "%", a formula with no value after "=", an error after "#", and
     * otherwise text; an apostrophe forces text.
     */
    public static byte[] fill(Workbook book, String text, Consumer<Workbook> finish) {
        try (book) {
            org.apache.poi.ss.usermodel.Sheet sheet = null;
            int next = 0;
            for (String line : text.lines().toList()) {
                if (line.startsWith("# ")) {
                    sheet = book.createSheet(line.substring(2));
                    next = 0;
                    continue;
                }
                var row = sheet.createRow(next++);
                String[] cells = line.split("\\|", -1);
                for (int column = 0; column < cells.length; column++) {
                    set(row.createCell(column), cells[column]);
                }
            }
            finish.accept(book);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static InputFile xlsx(String text) {
        return xlsx(text, book -> {});
    }

    public static InputFile xlsx(String text, Consumer<Workbook> finish) {
        return new InputFile("libro.xlsx", fill(new XSSFWorkbook(), text, finish));
    }

    public static InputFile sample(String name) throws Refusal {
        return InputFiles.load(List.of(Path.of(System.getProperty("cotejo.root"), "sample-workbooks", name)))
                .files()
                .get(0);
    }

    public static Import read(InputFile... files) throws Refusal {
        return Importer.read(Bundle.of(files), Snapshot.EMPTY, Reading.PLAIN, Progress.SILENT);
    }

    public static Import read(InputFile file, Reading reading) throws Refusal {
        return Importer.read(Bundle.of(file), Snapshot.EMPTY, reading, Progress.SILENT);
    }

    public static Snapshot snapshot(InputFile... files) throws Refusal {
        return Snapshot.EMPTY.with(read(files).change());
    }

    public static List<String> refusal(InputFile... files) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> read(files));
        assertThat(refusal).isNotNull();
        return refusal.problems().stream().map(SPANISH.forTerminal()::word).toList();
    }

    public static List<String> notices(InputFile... files) throws Refusal {
        return read(files).notices().stream().map(SPANISH.forTerminal()::word).toList();
    }

    /** Each row as its values, and each hour of a profile as "hour=value". */
    public static List<String> rows(Snapshot snapshot, Sheet sheet) {
        return snapshot.rows(sheet).stream()
                .map(row -> sheet.columns().stream()
                        .flatMap(column -> row.given(column).stream())
                        .map(Workbooks::plain)
                        .collect(joining(" ")))
                .toList();
    }

    private static String plain(Object value) {
        return value instanceof Profile profile
                ? IntStream.range(0, profile.size())
                        .filter(profile::has)
                        .mapToObj(hour -> (hour + 1) + "=" + Numerals.plain(profile.value(hour)))
                        .collect(joining(" "))
                : ValueType.plain(value);
    }

    private static void set(org.apache.poi.ss.usermodel.Cell cell, String text) {
        if (text.matches("-?\\d+(\\.\\d+)?")) {
            cell.setCellValue(Double.parseDouble(text));
        } else if (text.matches("\\d{4}-\\d\\d-\\d\\d(T.*)?")) {
            cell.setCellValue(LocalDateTime.parse(text.contains("T") ? text : text + "T00:00"));
            format(cell, "dd/mm/yyyy hh:mm");
        } else if (text.matches("[\\d.]+%")) {
            cell.setCellValue(
                    new BigDecimal(text.replace("%", "")).movePointLeft(2).doubleValue());
            format(cell, "0%");
        } else if (text.startsWith("=")) {
            cell.setCellFormula(text.substring(1));
        } else if (text.startsWith("#")) {
            cell.setCellErrorValue(FormulaError.forString(text).getCode());
        } else if (!text.isEmpty()) {
            cell.setCellValue(text.replaceFirst("^'", ""));
        }
    }

    private static void format(org.apache.poi.ss.usermodel.Cell cell, String pattern) {
        Workbook book = cell.getSheet().getWorkbook();
        CellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(pattern));
        cell.setCellStyle(style);
    }

    public static InputFile text(String name, String content) {
        return new InputFile(name, content.getBytes(StandardCharsets.UTF_8));
    }

    public static Snapshot snapshot(InputFile file, Answers answers) throws Refusal {
        return Snapshot.EMPTY.with(read(file, Reading.PLAIN.answering(answers)).change());
    }

    /** Gives cells of the first sheet a number format. */
    public static Consumer<Workbook> formatting(String pattern, String... addresses) {
        return book -> Stream.of(addresses)
                .map(CellAddress::new)
                .forEach(address ->
                        format(book.getSheetAt(0).getRow(address.getRow()).getCell(address.getColumn()), pattern));
    }
}
