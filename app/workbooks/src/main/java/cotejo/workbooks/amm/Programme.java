package cotejo.workbooks.amm;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Book;
import java.util.List;
import java.util.Optional;

/** The rows of one of the operator's publications: a programme, a redispatch or a post-dispatch report. */
public record Programme(Publication publication, List<Row> rows) {
    /** Empty if the book is something else. */
    public static Optional<Programme> read(Book book, Report report) throws Refusal {
        Optional<Programme> found = DailyProgramme.read(book, report);
        found = found.isPresent() ? found : WeeklyProgramme.read(book, report);
        return found.isPresent() ? found : PostDispatchBook.read(book, report);
    }

    /** A daily programme's colours and notes alone; none for any other file. */
    public static List<Row> markingsOf(InputFile file) throws Refusal {
        try (Book book = Book.open(file, Progress.SILENT)) {
            return DailyProgramme.readMarkings(book);
        }
    }
}
