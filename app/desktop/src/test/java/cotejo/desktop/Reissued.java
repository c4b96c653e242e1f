package cotejo.desktop;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The sample programme again for the next day, with changes. */
public final class Reissued {
    private Reissued() {}

    /** The first plant's middle-band cost rises by 10, and the unit with no offer shares its margins with a twin, KAH-H2. */
    public static Path nextDay(Path folder) throws IOException {
        Path target = folder.resolve("programa-2025-04-03.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(Project.PROGRAMME)));
                OutputStream out = Files.newOutputStream(target)) {
            Stream.of(
                            book.getSheet("PROGRAMA").getRow(2).getCell(2),
                            book.getSheet("LDM_RRO").getRow(0).getCell(1),
                            book.getSheet("LDM").getRow(0).getCell(0))
                    .forEach(date -> date.setCellValue(date.getNumericCellValue() + 1));
            XSSFCell cost = book.getSheet("LDM").getRow(3).getCell(4);
            cost.setCellValue(cost.getNumericCellValue() + 10);
            book.getSheet("LDM_RRO")
                    .forEach(row -> row.forEach(cell -> {
                        if (cell.toString().equals("TOTAL KAH")) {
                            cell.setCellValue("KAH-H2");
                        }
                    }));
            book.write(out);
        }
        return target;
    }
}
