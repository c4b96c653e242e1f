package cotejo.workbooks;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.rules.text.Vocabulary;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.own.SheetNames;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Knows a workbook that Cotejo wrote. Some of its result tables have the names of input sheets, and are not inputs. */
final class OwnExport {
    private static final String SUMMARY = "Resumen";
    private static final String WORKINGS = "Calculo";

    private static final Vocabulary<Message> SOURCE = new Vocabulary<>(List.of(Message.of("column.fuente")), List::of);

    private OwnExport() {}

    /** The sheets not to read. In a reviewed workbook those are all but a result renamed as a filing, since its inputs are only the rows that it cites. */
    static Set<String> sheetsOf(Book book, Report report) throws Refusal {
        Grid summary = book.sheetNames().contains(SUMMARY) ? book.read(SUMMARY) : null;
        if (summary == null || !summary.at(0, 0).text().startsWith("Cotejo:")) {
            return Set.of();
        }
        Set<String> own = new HashSet<>();
        boolean filings = false;
        for (String name : book.sheetNames()) {
            if (isRenamedAsFiling(book, name)) {
                filings = true;
            } else if (book.sheetNames().contains(WORKINGS) || name.equals(SUMMARY) || name.matches("[a-z_]+\\d*")) {
                own.add(name);
            }
        }
        report.notice(summary.problem(Message.of(filings ? "read.ownExportAsFiling" : "read.ownExport")));
        return own;
    }

    /** A reviewed workbook has sheets of such names itself, with the rows that it cites beside their sources. */
    private static boolean isRenamedAsFiling(Book book, String name) throws Refusal {
        return SheetNames.declared(name).filter(Sheet::isFiled).isPresent()
                && SOURCE.find(book.read(name).at(0, 0).text()).isEmpty();
    }
}
