package cotejo.desktop.widgets;

import static java.util.stream.Collectors.joining;

import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A grid's rows as text: the line of their totals, and what Excel is given to paste. */
final class GridText {
    private GridText() {}

    /** Of the rows that the filters leave, out of {@code all}. */
    static <R> String totals(List<R> shown, int all, List<GridColumn<R>> columns, Texts texts) {
        String count = texts.word(Message.of(shown.size() == all ? "grid.rows" : "grid.someRows")
                .with("shown", (double) shown.size())
                .with("all", (double) all));
        return Stream.concat(
                        Stream.of(count),
                        columns.stream()
                                .filter(column -> column.summed()
                                        && shown.stream().map(column.value()).anyMatch(Objects::nonNull))
                                .limit(3)
                                .map(column -> total(shown, column, texts)))
                .collect(joining("  ·  "));
    }

    private static <R> String total(List<R> shown, GridColumn<R> column, Texts texts) {
        double[] known = shown.stream()
                .map(column.value())
                .filter(Objects::nonNull)
                .mapToDouble(value -> ((Number) value).doubleValue())
                .toArray();
        return "Σ " + column.heading() + " "
                + column.format(Arrays.stream(known).sum(), texts)
                + (known.length < shown.size() ? " (" + texts.get("grid.incomplete") + ")" : "");
    }

    static <R> String forClipboard(List<R> rows, List<GridColumn<R>> columns, boolean withHeadings, Texts texts) {
        Stream<String> lines = rows.stream()
                .map(row -> columns.stream()
                        .map(column -> column.forClipboard(row, texts))
                        .collect(joining("\t")));
        String headings = columns.stream().map(GridColumn::heading).collect(joining("\t"));
        return (withHeadings ? Stream.concat(Stream.of(headings), lines) : lines).collect(joining("\n"));
    }
}
