package cotejo.desktop;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The files of the project that tests read. */
public final class Project {
    public static final Path ROOT = Path.of(System.getProperty("cotejo.root"));
    public static final Path YEAR = ROOT.resolve("sample-workbooks/anual-pequeno-2025.xlsx");
    public static final Path OPERATION = ROOT.resolve("sample-workbooks/operacion-2025-03.xlsx");
    public static final Path SMALL = ROOT.resolve("sample-workbooks/pequeno-2021-08.xlsx");
    public static final Path MONTH = ROOT.resolve("sample-workbooks/mercado-2025-03.xlsx");
    public static final Path PROGRAMME = ROOT.resolve("sample-workbooks/programa-2025-04-02.xlsx");

    private Project() {}

    /** A workbook of one sheet, all in text, with cells separated by "|". */
    public static Path workbook(Path target, String sheetName, String... lines) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(target)) {
            XSSFSheet sheet = book.createSheet(sheetName);
            for (int index = 0; index < lines.length; index++) {
                XSSFRow row = sheet.createRow(index);
                Stream.of(lines[index].split("\\|", -1))
                        .forEach(text ->
                                row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text));
            }
            book.write(out);
        }
        return target;
    }
}
