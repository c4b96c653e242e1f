package cotejo.workbooks;

import static java.util.Objects.requireNonNull;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.workbooks.amm.Programme;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Book;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file, read as far as it can be without the files before it: one of the operator's publications to its end, and any other
 * book until its sheets are known. What that has to say waits here for the file's turn.
 */
final class OpenedFile implements AutoCloseable {
    private final List<Consumer<Report>> remarks = new ArrayList<>();
    private @Nullable Book book;
    private @Nullable Programme programme;
    private @Nullable Refusal refusal;

    private OpenedFile() {}

    static OpenedFile of(InputFile file, Reading reading, Progress progress) throws Refusal {
        OpenedFile opened = new OpenedFile();
        Report report = Report.holding(opened.remarks);
        Book book = Book.open(file, progress);
        try {
            book.notices().forEach(report::notice);
            opened.programme =
                    reading.onlySheet() == null ? Programme.read(book, report).orElse(null) : null;
            opened.book = opened.programme == null ? book : null;
        } catch (Refusal refusal) {
            opened.refusal = refusal;
        } finally {
            if (opened.book == null) {
                book.close();
            }
        }
        return opened;
    }

    /** Tells {@code report} what was found on the way. Empty if the file is no publication. */
    Optional<Programme> programme(Report report) throws Refusal {
        remarks.forEach(remark -> remark.accept(report));
        if (refusal != null) {
            throw refusal;
        }
        return Optional.ofNullable(programme);
    }

    /** Of a file that is no publication. */
    Book book() {
        return requireNonNull(book);
    }

    @Override
    public void close() {
        if (book != null) {
            book.close();
        }
    }
}
