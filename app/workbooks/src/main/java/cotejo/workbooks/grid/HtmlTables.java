package cotejo.workbooks.grid;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** A web page as Excel would show it: one sheet, with its tables one under another and its other text as titles and notes. */
final class HtmlTables {
    /** What jsoup's tree takes. */
    private static final int BYTES_FOR_EACH_BYTE = 15;

    private static final int DEEPEST = 200;
    private static final Pattern HIDDEN = Pattern.compile("(?i)display\\s*:\\s*none");

    private final GridBuilder grid;

    /** For each column, the first row that no cell from above takes. */
    private final Map<Integer, Integer> takenUntil = new HashMap<>();

    private int row;

    private HtmlTables(GridBuilder grid) {
        this.grid = grid;
    }

    static Book read(InputFile file, DecodedText text, Progress progress) throws IOException, Refusal {
        Room room = new Room(file, progress);
        room.take((long) BYTES_FOR_EACH_BYTE * file.content().length);
        Element page = Jsoup.parse(text.utf8(progress), "UTF-8", "").body();
        if (page.selectFirst("tr") == null) {
            throw FileLimits.refuse(file.name(), Message.of("read.pageWithoutTable"));
        }
        String name = FilenameUtils.getBaseName(file.name());
        HtmlTables tables = new HtmlTables(new GridBuilder(file.sheet(name), room, progress));
        tables.walk(page, 0, false);
        LoadedBook book = new LoadedBook(text.notices());
        book.add(name, tables.grid.build(Grid.Storage.OTHER_TEXT), false);
        return book;
    }

    private void walk(Element element, int depth, boolean withinHidden) throws Refusal {
        if (depth > DEEPEST) {
            throw grid.tooLarge();
        }
        boolean hidden = withinHidden || isHidden(element);
        if (element.nameIs("tr") && element.selectFirst("table") == null) {
            cells(element, hidden);
        } else if (element.selectFirst("tr") == null) {
            line(element.text());
        } else {
            takenUntil.clear();
            for (org.jsoup.nodes.Node child : element.childNodes()) {
                if (child instanceof Element inner) {
                    walk(inner, depth + 1, hidden);
                } else if (child instanceof TextNode loose) {
                    line(loose.text());
                }
            }
        }
    }

    private void line(String text) throws Refusal {
        if (!text.isBlank()) {
            grid.put(row++, 0, grid.text(text));
        }
    }

    private void cells(Element line, boolean hidden) throws Refusal {
        if (hidden) {
            grid.hide(row);
        }
        int column = 0;
        for (Element cell : line.children()) {
            if (!cell.nameIs("td") && !cell.nameIs("th")) {
                continue;
            }
            while (takenUntil.getOrDefault(column, 0) > row) {
                column++;
            }
            int rows = span(cell, "rowspan");
            int end = column + span(cell, "colspan");
            if (end > FileLimits.COLUMNS) {
                throw grid.tooLarge();
            }
            grid.put(row, column, value(cell));
            grid.span(row, column, rows, end - column);
            if (isHidden(cell)) {
                grid.hideColumns(column, end);
            }
            for (; column < end; column++) {
                takenUntil.put(column, row + rows);
            }
        }
        row++;
    }

    /** Excel and LibreOffice keep a number whole beside the rounded text that they show. */
    private Cell value(Element cell) throws Refusal {
        String shown = cell.text();
        double whole =
                NumberUtils.toDouble(cell.hasAttr("sdval") ? cell.attr("sdval") : cell.attr("x:num"), Double.NaN);
        return !Double.isNaN(whole) && shown.matches("-?[\\d.,]+") ? NumberFormat.PLAIN.cell(whole) : grid.text(shown);
    }

    private static int span(Element cell, String attribute) {
        return Math.max(1, Math.min(FileLimits.COLUMNS, NumberUtils.toInt(cell.attr(attribute), 1)));
    }

    private static boolean isHidden(Element element) {
        return element.hasAttr("hidden")
                || HIDDEN.matcher(element.attr("style")).find();
    }
}
