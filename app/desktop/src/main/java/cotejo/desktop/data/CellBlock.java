package cotejo.desktop.data;

import static java.util.stream.Collectors.joining;

import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Names;
import cotejo.rules.text.Vocabulary;
import cotejo.workbooks.write.CsvTables;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cells as spreadsheets put them on the clipboard: tabs between them, and quotes only around one that needs them. */
record CellBlock(List<List<String>> lines) {
    /** Excel leaves a cell such as {@code "A" 2} unquoted, which is why a CSV reader will not do. */
    private static final Pattern CELL =
            Pattern.compile("(?:\"((?:[^\"]++|\"\")*+)\"|([^\\t\\r\\n]*+))(\\t|\\r\\n|\\n|\\r|\\z)");

    /** A title or two may stand above the headings. */
    private static final int LINES_SEARCHED = 3;

    static CellBlock parse(String text) {
        List<List<String>> lines = new ArrayList<>();
        List<String> line = new ArrayList<>();
        Matcher cell = CELL.matcher(text);
        while (cell.find() && (cell.start() < text.length() || !line.isEmpty() || lines.isEmpty())) {
            line.add(unguarded(cell.group(1) != null ? cell.group(1).replace("\"\"", "\"") : cell.group(2)));
            if (!cell.group(3).equals("\t")) {
                lines.add(line);
                line = new ArrayList<>();
            }
        }
        return new CellBlock(lines);
    }

    /** Text that Excel would run as a formula gets an apostrophe, which {@link #parse} takes off again. */
    static String guarded(String text) {
        return CsvTables.asText(text);
    }

    private static String unguarded(String text) {
        return text.startsWith("'") && guarded(text.substring(1)).equals(text) ? text.substring(1) : text;
    }

    /** Every line is ended, or a last one that is blank would be lost. */
    String text() {
        return lines.stream()
                .map(line -> line.stream().map(CellBlock::quoted).collect(joining("\t", "", "\n")))
                .collect(joining());
    }

    private static String quoted(String cell) {
        return cell.chars().anyMatch(letter -> "\"\t\r\n".indexOf(letter) >= 0)
                ? "\"" + cell.replace("\"", "\"\"") + "\""
                : cell;
    }

    boolean isOneCell() {
        return lines.size() == 1 && lines.get(0).size() == 1;
    }

    /** Whether a line above its last names the sheet's first column, or two of the others. */
    boolean hasHeadingsOf(Sheet sheet) {
        Vocabulary<Column<?>> shown = new Vocabulary<>(sheet.columns(), Column::wordings);
        return lines.stream()
                .limit(Math.min(LINES_SEARCHED, lines.size() - 1))
                .map(line -> sheet.columns().stream()
                        .filter(column -> line.stream()
                                .anyMatch(cell -> !Names.fold(cell).isEmpty()
                                        && (column.answersTo(cell)
                                                || shown.find(cell)
                                                        .filter(column::equals)
                                                        .isPresent())))
                        .toList())
                .anyMatch(named ->
                        named.size() > 1 || named.contains(sheet.columns().get(0)));
    }
}
