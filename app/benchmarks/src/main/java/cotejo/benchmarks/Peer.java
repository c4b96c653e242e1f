package cotejo.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/** fastexcel-reader visits every cell of every sheet, and keeps nothing. */
final class Peer {
    private Peer() {}

    static long read(Path workbook) throws IOException {
        long cells = 0;
        try (var book = new org.dhatim.fastexcel.reader.ReadableWorkbook(workbook.toFile())) {
            for (var sheet : book.getSheets().toList()) {
                try (var rows = sheet.openStream()) {
                    cells += rows.mapToLong(row -> row.stream()
                                    .filter(cell -> cell != null && cell.getValue() != null)
                                    .count())
                            .sum();
                }
            }
        }
        return cells;
    }
}
