package cotejo.workbooks.write;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.audit.Question;
import cotejo.rules.audit.ReviewedFinding;
import cotejo.rules.audit.SignOff;
import cotejo.rules.fastreserve.RraEntry;
import cotejo.rules.filing.FiledDifference;
import cotejo.rules.firm.Availability;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.merit.MeritEntry;
import cotejo.rules.pradis.PradisEntry;
import cotejo.rules.review.Review;
import cotejo.rules.rro.RroOffer;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.rules.verification.PriceCheck;
import cotejo.rules.verification.RealPrice;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** The workbook that the other party audits: findings with their decisions, and results as live formulas over their inputs. */
public final class ReviewedExport {
    private static final List<ResultTable<?>> REVIEW = List.of(
            Question.TABLE,
            ReviewedFinding.TABLE,
            FiledDifference.TABLE,
            SignOff.TABLE,
            PriceCheck.TABLE,
            RealPrice.TABLE,
            StatementLine.TABLE);
    private static final List<ResultTable<?>> LIVE = List.of(
            MeritEntry.TABLE,
            RraEntry.TABLE,
            RroOffer.TABLE,
            RroPayment.TABLE,
            Availability.TABLE,
            FirmOffer.TABLE,
            PradisEntry.TABLE);

    private ReviewedExport() {}

    /** Returns the tables written. */
    public static List<Table<?>> write(
            Review review, Provenance provenance, Texts texts, Path target, Progress progress) throws Refusal {
        progress.report(Message.of("export.computing"));
        List<Table<?>> filled = Catalogue.filled(review, table -> REVIEW.contains(table) || LIVE.contains(table));
        Function<List<ResultTable<?>>, List<Table<?>>> pick = wanted -> wanted.stream()
                .flatMap(declaration ->
                        filled.stream().filter(table -> table.declaration().equals(declaration)))
                .toList();
        List<Table<?>> plain = pick.apply(REVIEW);
        List<Table<?>> live = pick.apply(LIVE);
        List<Table<?>> all = Stream.concat(plain.stream(), live.stream()).toList();
        SafeFile.write(target, out -> {
            try (SXSSFWorkbook book = Streamed.workbook()) {
                Styles styles = new Styles(book, texts);
                Export.Contents contents = new Export.Contents(
                        review,
                        review.span().message(),
                        review.keyFigures(),
                        all,
                        List.of(Message.of("export.live"), Message.of("export.liveLimits")));
                TableSheets sheets = Export.begin(book, styles, contents, provenance, Export.ROWS_PER_SHEET, progress);
                plain.forEach(sheets::write);
                CitedInputs inputs = new CitedInputs();
                LiveCells cells = new LiveCells(book.createSheet(LiveCells.STEPS), styles, inputs);
                live.forEach(cells::place);
                live.forEach(table -> sheets.write(table, cells));
                book.setSheetOrder(LiveCells.STEPS, book.getNumberOfSheets() - 1);
                inputs.write(book, styles);
                Export.leadWithQuestions(book);
                book.setForceFormulaRecalculation(true);
                book.write(out);
            }
        });
        return all;
    }
}
