package cotejo.workbooks.write;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.remuneration.CheckedLine;
import cotejo.rules.remuneration.Claim;
import cotejo.rules.remuneration.ClaimDetail;
import cotejo.rules.text.Language;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import cotejo.workbooks.grid.PoiLog;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A claim's workbook: its first page, whose amounts are formulas over a sheet of rows for each line that differs. */
public final class ClaimWorkbook {
    private static final int[] WIDTHS = {31, 17, 17, 19, 21};
    private static final int LETTERS_IN_A_LINE = 105;
    private static final int LINE_POINTS = 15;

    /** No row may be taller than 409 points. */
    private static final int MOST_LETTERS = 20 * LETTERS_IN_A_LINE;

    private final Texts texts = Texts.in(Language.ES);
    private final Claim claim;
    private final XSSFWorkbook book;
    private final Styles styles;
    private final XSSFSheet page;
    private int next;

    private ClaimWorkbook(Claim claim, XSSFWorkbook book) {
        this.claim = claim;
        this.book = book;
        this.styles = new Styles(book, texts);
        this.page = book.createSheet(texts.get("claim.sheet"));
    }

    public static void write(Claim claim, Message credit, OutputStream out) throws IOException {
        PoiLog.silence();
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.getProperties().getCoreProperties().setCreator("Cotejo");
            new ClaimWorkbook(claim, book).fill(credit);
            book.setForceFormulaRecalculation(true);
            book.write(out);
        }
    }

    private void fill(Message credit) {
        styles.label(page.createRow(next++), 0, claim, styles.title());
        claim.heading().forEach(this::paragraph);
        next++;
        amounts();
        if (!claim.grounds().changes().isEmpty()) {
            section(Message.of("claim.changes"));
            claim.grounds().changes().forEach(this::paragraph);
        }
        if (!claim.text().isEmpty()) {
            section(Message.of("claim.text"));
            claim.text().lines().forEach(this::paragraph);
        }
        for (ClaimDetail detail : claim.details()) {
            section(detail.line().concept());
            detail.paragraphs().forEach(this::paragraph);
        }
        next++;
        Claim.closing().forEach(this::paragraph);
        next++;
        claim.sources().ifPresent(this::paragraph);
        paragraph(Message.of("claim.rounding"));
        paragraph(credit);
        TableSheets.fitToPageWidth(page);
        page.getPrintSetup().setLandscape(false);
        page.setDisplayGridlines(false);
    }

    private void amounts() {
        XSSFRow top = page.createRow(next++);
        top.setHeightInPoints(2 * LINE_POINTS + 2);
        for (int column = 0; column < WIDTHS.length; column++) {
            styles.label(top, column, Claim.columns().get(column), styles.heading());
            page.setColumnWidth(column, 256 * WIDTHS[column]);
        }
        int first = next + 1;
        claim.lines().forEach(this::line);
        XSSFRow total = page.createRow(next);
        styles.label(total, 0, Message.of("claim.total"), styles.total(Measure.USD));
        for (int column = 1; column <= 3; column++) {
            int index = column;
            styles.formula(
                    total,
                    column,
                    "SUM(%1$s%2$s:%1$s%3$s)".formatted(CellReference.convertNumToColString(column), first, next),
                    IntStream.range(first - 1, next)
                            .mapToDouble(row -> page.getRow(row).getCell(index).getNumericCellValue())
                            .sum(),
                    styles.total(Measure.USD));
        }
        styles.label(total, 4, "", styles.total(Measure.USD));
        next++;
    }

    private void line(CheckedLine line) {
        XSSFRow row = page.createRow(next++);
        double computed = line.line().amount().value();
        styles.label(row, 0, line.concept(), styles.wrapped());
        styles.put(row, 1, line.filed().value(), Measure.USD);
        styles.put(row, 2, computed, Measure.USD);
        claim.details().stream()
                .filter(detail -> detail.line().concept() == line.concept()
                        && !detail.entries().isEmpty())
                .findFirst()
                .ifPresent(detail -> {
                    // A shared charge may take an odd cent, so that its service sums to zero.
                    double odd = Figure.of(computed
                                    - Figure.of(ClaimDetail.sum(detail.entries()))
                                            .roundedToCents()
                                            .value())
                            .roundedToCents()
                            .value();
                    styles.formula(
                            row,
                            2,
                            "ROUND(" + new ClaimSheet(book, styles, texts, detail).write(claim) + ",2)"
                                    + (odd == 0 ? "" : (odd > 0 ? "+" : "") + Numerals.plain(odd)),
                            computed,
                            styles.format(Measure.USD));
                });
        styles.formula(
                row, 3, "C%1$s-B%1$s".formatted(next), computed - line.filed().value(), styles.format(Measure.USD));
        styles.put(row, 4, Claim.clauseOf(line), Measure.COUNT);
    }

    private void section(Object title) {
        next++;
        styles.label(page.createRow(next++), 0, title, styles.section());
    }

    private void paragraph(Object words) {
        String rest = texts.word(words);
        do {
            int space = rest.lastIndexOf(' ', MOST_LETTERS);
            String part =
                    rest.length() <= MOST_LETTERS ? rest : rest.substring(0, space > 0 ? space + 1 : MOST_LETTERS);
            rest = rest.substring(part.length());
            XSSFRow row = page.createRow(next);
            styles.label(row, 0, part, styles.paragraph(part));
            page.addMergedRegion(new CellRangeAddress(next, next, 0, WIDTHS.length - 1));
            row.setHeightInPoints(LINE_POINTS * (1 + part.length() / LETTERS_IN_A_LINE) + 2);
            next++;
        } while (!rest.isEmpty());
    }
}
