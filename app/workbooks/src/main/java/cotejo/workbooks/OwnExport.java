package cotejo.workbooks;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Grid;
import java.util.Set;
import java.util.stream.Collectors;

/** Knows a workbook that Cotejo wrote. Some of its result tables have the names of input sheets, and are not inputs. */
final class OwnExport {
    private static final String SUMMARY = "Resumen";
    private static final String WORKINGS = "Calculo";

    private OwnExport() {}

    /** The sheets not to read. In a reviewed workbook those are all of them, since its inputs are only the rows that it cites. */
    static Set<String> sheetsOf(Book book, Report report) throws Refusal {
        Grid summary = book.sheetNames().contains(SUMMARY) ? book.read(SUMMARY) : null;
        if (summary == null || !summary.at(0, 0).text().startsWith("Cotejo:")) {
            return Set.of();
        }
        report.notice(summary.problem(Message.of("read.ownExport")));
        return book.sheetNames().stream()
                .filter(name ->
                        book.sheetNames().contains(WORKINGS) || name.equals(SUMMARY) || name.matches("[a-z_]+\\d*"))
                .collect(Collectors.toSet());
    }
}
