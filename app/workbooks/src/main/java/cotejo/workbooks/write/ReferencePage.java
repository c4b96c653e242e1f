package cotejo.workbooks.write;

import static java.util.stream.Collectors.joining;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.filing.FiledTable;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Setting;
import cotejo.rules.inputs.Settings;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.market.Span;
import cotejo.rules.offering.OfferCurve;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.scenario.Shift;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The reference of sheets, parameters and result tables, in Markdown. */
public final class ReferencePage {
    private final Texts texts = Texts.in(Language.EN);
    private final StringBuilder page = new StringBuilder();

    private ReferencePage() {}

    public static String markdown() {
        ReferencePage reference = new ReferencePage();
        reference.write();
        return reference.page.toString();
    }

    private void write() {
        page.append(
                "# Sheets, parameters and result tables\n\nGenerated from the declarations by `app/cotejo reference > docs/reference.md`. Key columns are in bold.\n");
        page.append("\n## Input sheets\n");
        Sheets.TEMPLATE.forEach(this::sheet);
        page.append("\n## Sheets that only AMM's publications fill\n");
        Sheets.PUBLISHED.forEach(this::sheet);
        page.append("\n## Sheets that Cotejo writes\n");
        Sheets.RECORDS.forEach(this::sheet);
        page.append("\n## Filed figures\n\nEach has its table's key and any of its other columns.\n");
        header("Sheet", "Key", "Other columns");
        FiledTable.ALL.stream()
                .map(FiledTable::sheet)
                .forEach(filed -> row(
                        code(filed.name(), false),
                        codes(filed.key()),
                        codes(filed.columns()
                                .subList(filed.key().size(), filed.columns().size()))));
        page.append(
                "\n## Parameters\n\nSet in the sheet `Parametros`. The defaults are those of seasonal year 2025.\n");
        header("Name", "Meaning", "Accepts", "Default", "Source");
        Settings defaults = new Settings(Snapshot.EMPTY);
        for (Parameter<?> parameter : Parameter.KNOWN) {
            Optional<? extends Setting<?>> setting = defaults.find(parameter, new Span.SeasonalYear(2025).first());
            row(
                    code(parameter.name(), false),
                    ColumnNotes.heading(parameter.declaration()),
                    ColumnNotes.accepts(parameter.declaration(), texts),
                    setting.map(each -> ValueType.plain(each.value())).orElse("none"),
                    setting.map(each -> texts.word(each.origin())).orElse(""));
        }
        page.append("\n## Result tables\n");
        Catalogue.TABLES.forEach(entry -> table(entry.declaration()));
        page.append("\n## One participant's tables\n\nThey need `--participant`.\n");
        Remuneration.TABLES.forEach(this::table);
        page.append("\n## Tables of `compare`\n");
        Stream.of(Shift.TOTALS, Shift.LINES).forEach(this::table);
        page.append("\n## Tables of `offer`\n");
        OfferCurve.TABLES.forEach(this::table);
    }

    private void sheet(Sheet sheet) {
        page.append("\n### ")
                .append(sheet.name())
                .append("\n\n")
                .append(texts.word(sheet))
                .append('\n');
        header("Column", "Meaning", "Accepts", "If empty");
        for (Column<?> column : Sheets.TEMPLATE.contains(sheet) ? Sheets.asListed(sheet) : sheet.columns()) {
            row(
                    code(column.name(), column == Common.HOUR || sheet.key().contains(column)),
                    ColumnNotes.heading(column),
                    ColumnNotes.accepts(column, texts),
                    ColumnNotes.whenEmpty(column, texts));
        }
    }

    private <R> void table(ResultTable<R> table) {
        page.append("\n### ")
                .append(table.name())
                .append("\n\n")
                .append(texts.word(table))
                .append(".\n");
        header("Column", "Meaning", "Type", "Explained");
        table.fields()
                .forEach(field -> row(
                        code(field.name(), table.key().contains(field)),
                        field.heading(),
                        field.kind(),
                        field.isExplained() ? "yes" : ""));
    }

    private void header(Object... titles) {
        page.append('\n');
        row(titles);
        page.append("| --- ".repeat(titles.length)).append("|\n");
    }

    private void row(Object... cells) {
        page.append(Stream.of(cells).map(texts::word).collect(joining(" | ", "| ", " |\n")));
    }

    private static String code(String name, boolean key) {
        return key ? "**`" + name + "`**" : "`" + name + "`";
    }

    private static String codes(List<Column<?>> columns) {
        return columns.stream().map(column -> code(column.name(), false)).collect(joining(", "));
    }
}
