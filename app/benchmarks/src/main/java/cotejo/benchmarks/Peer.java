package cotejo.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/** fastexcel-reader visits every cell of every sheet, and keeps nothing. */
final class Peer {
    private Peer() {}

    /** As a command of its own, over the workbooks named. */
    public static void main(String[] arguments) throws IOException {
        for (String workbook : arguments) {
            if (read(Path.of(workbook)) == 0) {
                throw new IOException("No cells in " + workbook);
            }
        }
    }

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
