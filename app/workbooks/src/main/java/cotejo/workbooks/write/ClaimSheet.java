package cotejo.workbooks.write;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.UnitCode;
import cotejo.rules.remuneration.Claim;
import cotejo.rules.remuneration.ClaimDetail;
import cotejo.rules.settlement.Occasion;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The rows behind one line of a claim, with a subtotal for each day and each plant. */
final class ClaimSheet {
    private static final int PLANT = 3;
    private static final int HEADER_ROWS = 3;

    /** Past this, a day's rows are folded under its subtotal, so that a month prints on a page or two. */
    private static final int MOST_UNFOLDED = 80;

    private final Styles styles;
    private final ClaimDetail detail;
    private final XSSFSheet sheet;
    private final int amountColumn;
    private int next = HEADER_ROWS;

    ClaimSheet(XSSFWorkbook book, Styles styles, Texts texts, ClaimDetail detail) {
        this.styles = styles;
        this.detail = detail;
        this.sheet = book.createSheet(
                WorkbookUtil.createSafeSheetName(texts.word(detail.line().concept())));
        this.amountColumn = PLANT + 1 + detail.columns().size();
    }

    /** Returns the cell of its total, as another sheet cites it. */
    String write(Claim claim) {
        boolean folded = detail.entries().size() > MOST_UNFOLDED;
        styles.label(
                sheet.createRow(0),
                0,
                Message.joining(List.of(detail.line().concept(), claim.participant(), claim.month())),
                styles.title());
        styles.label(
                sheet.createRow(1),
                0,
                Message.of(folded ? "claim.folded" : "claim.unfolded"),
                styles.format("General"));
        headings();
        detail.byDay().forEach((day, entries) -> {
            int first = next;
            entries.forEach(this::entry);
            sheet.groupRow(first, next - 1);
            subtotal(
                    day.map(date -> Message.of("claim.dayTotal").with("day", date))
                            .orElse(Message.of("claim.monthly")),
                    first,
                    entries,
                    styles::subtotal);
            if (folded) {
                sheet.setRowGroupCollapsed(first, true);
            }
        });
        int last = next - 1;
        subtotal(Message.of("claim.total"), HEADER_ROWS, detail.entries(), styles::total);
        CellReference total = new CellReference(sheet.getSheetName(), next - 1, amountColumn, true, true);
        if (detail.plants().size() > 1) {
            styles.label(sheet.createRow(++next), 0, Message.of("claim.byPlant"), styles.section());
            for (UnitCode plant : detail.plants()) {
                XSSFRow row = sheet.createRow(++next);
                styles.put(row, PLANT, plant, Measure.COUNT);
                styles.formula(
                        row,
                        amountColumn,
                        "SUMIF(%s,%s,%s)"
                                .formatted(
                                        range(PLANT, HEADER_ROWS, last),
                                        cell(next, PLANT),
                                        range(amountColumn, HEADER_ROWS, last)),
                        ClaimDetail.sum(detail.entries(), plant),
                        styles.format(Measure.USD));
            }
        }
        sheet.createFreezePane(0, HEADER_ROWS);
        sheet.setRepeatingRows(new CellRangeAddress(HEADER_ROWS - 1, HEADER_ROWS - 1, -1, -1));
        TableSheets.fitToPageWidth(sheet);
        sheet.getPrintSetup().setLandscape(false);
        return total.formatAsString();
    }

    private void headings() {
        List<Message> headings =
                new ArrayList<>(Stream.of("column.fecha", "column.hora", "column.unidad", "column.central")
                        .map(Message::of)
                        .toList());
        detail.columns().forEach(term -> headings.add(term.measure().after(term)));
        headings.add(Measure.USD.after(Message.of("column.monto_usd")));
        XSSFRow row = sheet.createRow(HEADER_ROWS - 1);
        row.setHeightInPoints(48);
        for (int column = 0; column < headings.size(); column++) {
            styles.label(row, column, headings.get(column), styles.heading());
            sheet.setColumnWidth(column, 256 * (column == 0 ? 19 : column == 1 ? 6 : column == amountColumn ? 16 : 13));
        }
    }

    private void entry(ClaimDetail.Entry entry) {
        XSSFRow row = sheet.createRow(next++);
        Occasion occasion = entry.posting().occasion();
        styles.put(row, 0, occasion.day(), Measure.COUNT);
        styles.put(row, 1, occasion.hour(), Measure.COUNT);
        styles.put(row, 2, occasion.unit(), Measure.COUNT);
        styles.put(row, PLANT, entry.plant(), Measure.COUNT);
        Function<Term, String> cells = term -> cell(row.getRowNum(), columnOf(term));
        for (Term term : detail.columns()) {
            entry.working()
                    .under(term)
                    .ifPresent(figure ->
                            put(row, columnOf(term), figure, entry.working().formula(figure, cells)));
        }
        Quantity amount = entry.posting().amount();
        if (amount.isKnown()) {
            put(
                    row,
                    amountColumn,
                    entry.posting().signed(),
                    entry.working()
                            .formula(amount, cells)
                            .map(formula -> entry.posting().received() ? formula : "-(" + formula + ")"));
        } else {
            styles.put(row, amountColumn, Message.of("text.notComputable"), Measure.COUNT);
        }
    }

    private void put(XSSFRow row, int column, Quantity figure, Optional<String> formula) {
        Measure measure = figure.term().measure();
        formula.ifPresentOrElse(
                live -> styles.formula(row, column, live, figure.value(), styles.format(measure)),
                () -> styles.put(row, column, figure.value(), measure));
    }

    /** SUBTOTAL passes over the subtotals within its range, and counts folded rows. */
    private void subtotal(
            Message label, int first, List<ClaimDetail.Entry> entries, Function<Measure, CellStyle> style) {
        XSSFRow row = sheet.createRow(next);
        for (int column = 0; column < amountColumn; column++) {
            row.createCell(column).setCellStyle(style.apply(Measure.COUNT));
        }
        styles.label(row, 0, label, style.apply(Measure.COUNT));
        Function<Integer, String> sum = column -> "SUBTOTAL(9," + range(column, first, row.getRowNum() - 1) + ")";
        detail.columns().stream()
                .filter(term -> term.measure() == Measure.MW || term.measure() == Measure.MWH)
                .forEach(term -> styles.formula(
                        row,
                        columnOf(term),
                        sum.apply(columnOf(term)),
                        entries.stream()
                                .flatMap(entry -> entry.working().under(term).stream())
                                .mapToDouble(Quantity::value)
                                .sum(),
                        style.apply(term.measure())));
        styles.formula(row, amountColumn, sum.apply(amountColumn), ClaimDetail.sum(entries), style.apply(Measure.USD));
        next++;
    }

    private int columnOf(Term term) {
        return PLANT + 1 + detail.indexOf(term);
    }

    private static String range(int column, int first, int last) {
        return cell(first, column) + ":" + cell(last, column);
    }

    private static String cell(int row, int column) {
        return new CellReference(row, column).formatAsString();
    }
}
