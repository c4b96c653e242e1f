package cotejo.workbooks.write;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.audit.Question;
import cotejo.rules.market.Span;
import cotejo.rules.review.KeyFigure;
import cotejo.rules.review.Review;
import cotejo.rules.scenario.Shift;
import cotejo.rules.scenario.Shifts;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Writes every table that the data allows: a workbook if the target ends in .xlsx, else a folder of CSV files. */
public final class Export {

    static final int ROWS_PER_SHEET = SpreadsheetVersion.EXCEL2007.getMaxRows() - TableSheets.HEADER_ROWS;

    private Export() {}

    /** Returns the tables written. */
    public static List<Table<?>> write(
            Review review, Provenance provenance, Texts texts, Path target, Progress progress) throws Refusal {
        return write(review, provenance, texts, target, CsvEncoding.PLAIN, progress);
    }

    public static List<Table<?>> write(
            Review review, Provenance provenance, Texts texts, Path target, CsvEncoding encoding, Progress progress)
            throws Refusal {
        progress.report(Message.of("export.computing"));
        List<Table<?>> tables = Catalogue.filled(review);
        write(
                new Contents(review, review.span().message(), review.keyFigures(), tables),
                provenance,
                texts,
                target,
                encoding,
                progress);
        return tables;
    }

    /** What one export holds, and the words that head its sheets. */
    record Contents(
            Review review, Message subject, List<KeyFigure> headline, List<Table<?>> tables, List<Message> remarks) {
        Contents(Review review, Message subject, List<KeyFigure> headline, List<Table<?>> tables) {
            this(review, subject, headline, tables, List.of());
        }
    }

    /** A comparison of two statements. {@code review} is the case as it stands, whose parameters are listed. */
    public static void write(
            Shifts shifts,
            Message subject,
            Review review,
            Provenance provenance,
            Texts texts,
            Path target,
            Progress progress)
            throws Refusal {
        write(shifts, subject, review, provenance, texts, target, CsvEncoding.PLAIN, progress);
    }

    public static void write(
            Shifts shifts,
            Message subject,
            Review review,
            Provenance provenance,
            Texts texts,
            Path target,
            CsvEncoding encoding,
            Progress progress)
            throws Refusal {
        write(
                List.of(new Table<>(Shift.TOTALS, shifts.totals()), new Table<>(Shift.LINES, shifts.lines())),
                List.of(Message.joining(List.of(subject, review.span()))),
                review,
                provenance,
                texts,
                target,
                encoding,
                progress);
    }

    /** Tables that are not the review's own. The first of the {@code headings} is their subject, and the others are remarks. */
    public static void write(
            List<Table<?>> tables,
            List<Message> headings,
            Review review,
            Provenance provenance,
            Texts texts,
            Path target,
            Progress progress)
            throws Refusal {
        write(tables, headings, review, provenance, texts, target, CsvEncoding.PLAIN, progress);
    }

    public static void write(
            List<Table<?>> tables,
            List<Message> headings,
            Review review,
            Provenance provenance,
            Texts texts,
            Path target,
            CsvEncoding encoding,
            Progress progress)
            throws Refusal {
        write(
                new Contents(review, headings.get(0), List.of(), tables, headings.subList(1, headings.size())),
                provenance,
                texts,
                target,
                encoding,
                progress);
    }

    static void write(
            Contents contents, Provenance provenance, Texts texts, Path target, CsvEncoding encoding, Progress progress)
            throws Refusal {
        if (isWorkbook(target)) {
            SafeFile.write(target, out -> workbook(contents, provenance, texts, ROWS_PER_SHEET, progress, out));
        } else {
            CsvTables.writeFolder(contents.tables(), texts, target, encoding, progress);
        }
    }

    /** A period as it goes into a file's name. */
    public static String fileLabel(Span span) {
        return span instanceof Span.OneMonth month
                ? month.month().toString()
                : span instanceof Span.OneDay day
                        ? day.day().toString()
                        : Integer.toString(span.seasonalYear().year());
    }

    public static boolean isWorkbook(Path target) {
        return target.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    static void workbook(
            Contents contents,
            Provenance provenance,
            Texts texts,
            int rowsPerSheet,
            Progress progress,
            OutputStream out)
            throws IOException {
        try (SXSSFWorkbook book = Streamed.workbook()) {
            TableSheets sheets = begin(book, new Styles(book, texts), contents, provenance, rowsPerSheet, progress);
            contents.tables().forEach(table -> sheets.write(table));
            leadWithQuestions(book);
            book.write(out);
        }
    }

    /** Writes the summary, and gives what writes the tables after it. */
    static TableSheets begin(
            SXSSFWorkbook book,
            Styles styles,
            Contents contents,
            Provenance provenance,
            int rowsPerSheet,
            Progress progress) {
        book.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Cotejo");
        new SummarySheet(book, styles).write(contents, provenance);
        return new TableSheets(book, styles, contents.subject(), rowsPerSheet, progress);
    }

    /** A workbook that has questions opens on them, next to the summary. */
    static void leadWithQuestions(Workbook book) {
        var questions = book.getSheet(Question.TABLE.name());
        if (questions != null) {
            book.setSheetOrder(Question.TABLE.name(), 1);
            if (questions.getLastRowNum() >= TableSheets.HEADER_ROWS) {
                book.setActiveSheet(1);
                book.setSelectedTab(1);
            }
        }
    }
}
