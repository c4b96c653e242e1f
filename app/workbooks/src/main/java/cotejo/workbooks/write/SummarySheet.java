package cotejo.workbooks.write;

import cotejo.rules.audit.Audit;
import cotejo.rules.audit.Question;
import cotejo.rules.explain.Measure;
import cotejo.rules.review.KeyFigure;
import cotejo.rules.review.ParameterUse;
import cotejo.rules.review.Review;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;

/** The first sheet of an export: all that a recipient needs to know what the figures rest on. */
final class SummarySheet {
    private static final int[] WIDTHS = {46, 22, 16, 90};

    private final org.apache.poi.ss.usermodel.Sheet sheet;
    private final Styles styles;
    private int next;

    SummarySheet(Workbook book, Styles styles) {
        this.sheet = book.createSheet("Resumen");
        this.styles = styles;
    }

    void write(Export.Contents contents, Provenance provenance) {
        Review review = contents.review();
        for (int column = 0; column < WIDTHS.length; column++) {
            sheet.setColumnWidth(column, 256 * WIDTHS[column]);
        }
        sheet.setDisplayGridlines(false);
        TableSheets.fitToPageWidth(sheet);
        styles.label(
                sheet.createRow(next++),
                0,
                Message.of("export.title").with("period", contents.subject()),
                styles.title());
        line(Message.of("export.independent"));
        contents.remarks().forEach(this::line);
        next++;
        line(Message.of("export.from"), review.span().first());
        line(Message.of("export.until"), review.span().last());
        line(Message.of("export.made").with("version", provenance.version()), provenance.time());
        line(Message.of("export.edits"), provenance.edits());

        if (contents.tables().stream().anyMatch(table -> table.declaration().equals(Question.TABLE))) {
            line(Audit.of(review).counts());
        }
        if (!contents.headline().isEmpty()) {
            section(
                    KeyFigure.TABLE.message(),
                    "column.indicador",
                    "column.valor",
                    "column.medida",
                    "column.fundamento");
        }
        for (KeyFigure key : contents.headline()) {
            Measure measure = key.figure().term().measure();
            line(
                    key.indicator().message(),
                    null,
                    measure,
                    Message.joining(
                            key.figure().isKnown()
                                    ? Stream.of(
                                                    key.completeness(),
                                                    key.figure()
                                                            .footing()
                                                            .support()
                                                            .orElse(null),
                                                    key.figure().footing().coverage())
                                            .filter(Objects::nonNull)
                                            .toList()
                                    : List.of(key.completeness())));
            styles.put(sheet.getRow(next - 1), 1, key.figure().result().orElse(null), measure);
        }
        section(Message.of("export.contents"), "export.table", "export.sheet", "export.rows");
        contents.tables().forEach(table -> link(table));
        section(Message.of("export.sources"), "export.file", "export.sha256");
        provenance.files().forEach(file -> line(file.name(), file.sha256()));
        section(ParameterUse.TABLE.message(), "column.descripcion", "column.valor", "column.desde", "column.fuente");
        for (ParameterUse use : ParameterUse.of(review)) {
            line(
                    use.description(),
                    use.setting().value(),
                    use.from(),
                    use.setting().origin());
        }
    }

    private void link(Table<?> table) {
        line(table.declaration(), table.declaration().name(), table.rows().size());
        var link = sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
        link.setAddress("'" + table.declaration().name() + "'!A1");
        sheet.getRow(next - 1).getCell(1).setHyperlink(link);
    }

    private void section(Message title, String... headings) {
        next++;
        styles.label(sheet.createRow(next++), 0, title, styles.section());
        var row = sheet.createRow(next++);
        for (int column = 0; column < WIDTHS.length; column++) {
            styles.label(row, column, column < headings.length ? Message.of(headings[column]) : "", styles.heading());
        }
    }

    private void line(@Nullable Object... values) {
        var row = sheet.createRow(next++);
        for (int column = 0; column < values.length; column++) {
            styles.put(row, column, values[column], Measure.USD);
        }
    }
}
