package cotejo.workbooks.write;

import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Glossary;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.workbooks.jobs.Example;
import cotejo.workbooks.jobs.Job;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** An input workbook to fill in, with a note on every heading and a drop-down list wherever values are listed. */
public final class Template {
    private static final int LAST_ROW = 100_000;
    private static final int LONGEST_PROMPT = 255;
    private static final int LONGEST_LIST = 255;
    private static final int LINE_LENGTH = 145;

    private final XSSFWorkbook book;
    private final Texts texts;
    private final Styles styles;
    private int nextAside = 3;

    private Template(XSSFWorkbook book, Texts texts) {
        this.book = book;
        this.texts = texts;
        this.styles = new Styles(book, texts);
    }

    /** Every sheet, empty. */
    public static void write(Path target, Texts texts) throws Refusal {
        write(target, texts, Sheets.TEMPLATE);
    }

    public static void write(Path target, Texts texts, List<Sheet> sheets) throws Refusal {
        write(
                target,
                texts,
                Message.of("template.title"),
                sheets.stream().map(Example.Page::blank).toList(),
                List.of("template.fill"));
    }

    /** The sheets and columns of one job, with the rows of its example. */
    public static void write(Path target, Texts texts, Job job) throws Refusal {
        write(
                target,
                texts,
                Message.of("job.templateTitle").with("job", job),
                job.example().pages(),
                List.of(job.detail().key(), "job.replaceExample", "template.fill"));
    }

    private static void write(Path target, Texts texts, Message title, List<Example.Page> pages, List<String> advice)
            throws Refusal {
        SafeFile.write(target, out -> {
            try (XSSFWorkbook book = new XSSFWorkbook()) {
                Template template = new Template(book, texts);
                template.addInstructions(
                        title, pages.stream().map(Example.Page::sheet).toList(), advice);
                pages.forEach(template::add);
                book.write(out);
            }
        });
    }

    private void addInstructions(Message title, List<Sheet> listed, List<String> advice) {
        XSSFSheet page = book.createSheet(texts.get("template.sheet"));
        page.setDisplayGridlines(false);
        page.setColumnWidth(0, 256 * 38);
        page.setColumnWidth(1, 256 * 115);
        styles.label(page.createRow(0), 0, title, styles.title());
        int next = 2;
        for (String key : Stream.concat(
                        advice.stream(), Stream.of("template.dates", "template.hours", "template.blank"))
                .toList()) {
            XSSFRow row = page.createRow(next);
            row.setHeightInPoints(15f * (1 + texts.get(key).length() / LINE_LENGTH));
            styles.label(row, 0, Message.of(key), styles.wrapped());
            page.addMergedRegion(new CellRangeAddress(next, next, 0, 1));
            next++;
        }
        Map<String, String> sheets = new LinkedHashMap<>();
        listed.forEach(sheet -> sheets.put(sheet.name(), texts.word(sheet)));
        next = addList(page, next + 1, "export.sheet", sheets);
        if (!listed.contains(Parameters.SHEET)) {
            return;
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        Parameter.KNOWN.forEach(each -> parameters.put(
                each.name(),
                texts.word(ColumnNotes.heading(each.declaration())) + ": "
                        + ColumnNotes.accepts(each.declaration(), texts)));
        addList(page, next + 1, "template.parameter", parameters);
    }

    private int addList(XSSFSheet page, int first, String heading, Map<String, String> entries) {
        XSSFRow top = page.createRow(first);
        styles.label(top, 0, Message.of(heading), styles.heading());
        styles.label(top, 1, Message.of("column.descripcion"), styles.heading());
        int next = first + 1;
        for (Map.Entry<String, String> entry : entries.entrySet()) {
            XSSFRow row = page.createRow(next++);
            styles.label(row, 0, entry.getKey(), styles.wrapped());
            styles.label(row, 1, entry.getValue(), styles.wrapped());
        }
        return next;
    }

    private void add(Example.Page example) {
        Sheet sheet = example.sheet();
        XSSFSheet page = book.createSheet(sheet.name());
        XSSFRow headings = page.createRow(0);
        List<Column<?>> columns = example.columns();
        for (int index = 0; index < columns.size(); index++) {
            Column<?> column = columns.get(index);
            styles.label(headings, index, column.name(), column.isRequired() ? styles.heading() : styles.subheading());
            page.setColumnWidth(
                    index,
                    256
                            * (column == Parameters.NAME
                                    ? 38
                                    : Math.max(17, column.name().length() + 3)));
            page.setDefaultColumnStyle(
                    index,
                    column == Parameters.VALUE
                            ? styles.format("General")
                            : styles.format(column.type().kind()));
            addNote(
                    page,
                    index,
                    (index == 0 ? texts.word(sheet) + "\n\n" : "")
                            + ColumnNotes.full(column, texts)
                            + Glossary.in(texts.language()).mentionedIn(texts.word(column.term())).stream()
                                    .map(entry -> "\n\n" + entry)
                                    .collect(Collectors.joining()));
            addDropDown(page, index, column);
        }
        page.createFreezePane(0, 1);
        for (Map<Column<?>, Object> line : example.lines()) {
            XSSFRow row = page.createRow(page.getLastRowNum() + 1);
            line.forEach((column, value) -> styles.example(
                    row, columns.indexOf(column), value, column.type().kind()));
        }
    }

    private void addNote(XSSFSheet page, int column, String text) {
        XSSFComment note = page.createDrawingPatriarch()
                .createCellComment(new XSSFClientAnchor(0, 0, 0, 0, column, 0, column + 4, 14));
        note.setString(text);
        note.setAuthor("Cotejo");
        page.getRow(0).getCell(column).setCellComment(note);
    }

    private void addDropDown(XSSFSheet page, int index, Column<?> column) {
        DataValidationHelper helper = page.getDataValidationHelper();
        List<String> options = ColumnNotes.options(column, texts);
        DataValidationConstraint list;
        if (column == Parameters.NAME) {
            // The names are too long for a list of their own, so it points at the end of the instructions.
            XSSFSheet instructions = book.getSheetAt(0);
            int last = instructions.getLastRowNum() + 1;
            list = helper.createFormulaListConstraint(
                    "'" + instructions.getSheetName() + "'!$A$" + (last - Parameter.KNOWN.size() + 1) + ":$A$" + last);
        } else if (String.join(",", options).length() > LONGEST_LIST
                || options.stream().anyMatch(option -> option.contains(","))) {
            list = helper.createFormulaListConstraint(listAside(options));
        } else if (!options.isEmpty()) {
            list = helper.createExplicitListConstraint(options.toArray(String[]::new));
        } else {
            return;
        }
        DataValidation validation = helper.createValidation(list, new CellRangeAddressList(1, LAST_ROW, index, index));
        validation.createErrorBox("Cotejo", StringUtils.abbreviate(ColumnNotes.full(column, texts), LONGEST_PROMPT));
        validation.setShowErrorBox(true);
        page.addValidationData(validation);
    }

    /** Writes the options in a hidden column of the instructions, and gives their range. */
    private String listAside(List<String> options) {
        XSSFSheet instructions = book.getSheetAt(0);
        int column = nextAside++;
        instructions.setColumnHidden(column, true);
        for (int row = 0; row < options.size(); row++) {
            CellUtil.getRow(row, instructions).createCell(column).setCellValue(options.get(row));
        }
        return new CellRangeAddress(0, options.size() - 1, column, column)
                .formatAsString(instructions.getSheetName(), true);
    }
}
