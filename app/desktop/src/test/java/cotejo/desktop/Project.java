package cotejo.desktop;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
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

    /** The parts of the generator's sample, in a folder. */
    public static Path generatorFiles(Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(ROOT.resolve("sample-workbooks/generador-2025-02.zip"));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path target = folder.resolve(entry.toString().substring(1));
                Files.createDirectories(target.getParent());
                Files.copy(entry, target);
            }
        }
        return folder;
    }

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
