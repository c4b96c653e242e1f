package cotejo.workbooks.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A tiny fictitious case. In its file each paragraph is a sheet: its name, its headings and its rows, with cells parted by
 * vertical bars. A row whose hour is {@code 1..24} stands for one in each of those hours.
 */
public record Example(List<Page> pages) {
    /** One sheet, with the columns that the job uses. A line has no entry for an empty cell. */
    public record Page(Sheet sheet, List<Column<?>> columns, List<Map<Column<?>, Object>> lines) {
        /** A sheet with all its columns and no rows. */
        public static Page blank(Sheet sheet) {
            return new Page(sheet, Sheets.asListed(sheet), List.of());
        }

        boolean has(Row row) {
            return row.sheet() == sheet
                    && lines.stream()
                            .anyMatch(line -> line.keySet().stream().allMatch(column -> agrees(row, line, column)));
        }

        private boolean agrees(Row row, Map<Column<?>, Object> line, Column<?> column) {
            if (!sheet.columns().contains(column)) {
                return true;
            }
            Object given = row.given(column).orElse(null);
            if (given instanceof Profile hours) {
                int index = (Integer) requireNonNull(line.get(Common.HOUR)) - 1;
                given = index < hours.size() ? hours.value(index) : null;
            }
            return requireNonNull(line.get(column)).equals(given);
        }
    }

    static Example named(String name) {
        try (InputStream in =
                requireNonNull(Example.class.getResourceAsStream("/cotejo/templates/" + name + ".txt"), name)) {
            return new Example(
                    Stream.of(new String(in.readAllBytes(), UTF_8).strip().split("\\R\\s*\\R", -1))
                            .map(paragraph -> page(paragraph.lines().toList()))
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Page page(List<String> text) {
        Sheet sheet = Sheets.named(text.get(0)).orElseThrow();
        List<Column<?>> columns = cells(text.get(1)).stream()
                .<Column<?>>map(heading -> Sheets.asListed(sheet).stream()
                        .filter(column -> column.name().equals(heading))
                        .findFirst()
                        .orElseThrow())
                .toList();
        List<Map<Column<?>, Object>> lines = new ArrayList<>();
        for (String line : text.subList(2, text.size())) {
            eachHour(cells(line), columns.indexOf(Common.HOUR)).forEach(cells -> lines.add(values(columns, cells)));
        }
        return new Page(sheet, columns, lines);
    }

    private static List<String> cells(String line) {
        return Stream.of(line.split("\\|", -1)).map(String::strip).toList();
    }

    private static Stream<List<String>> eachHour(List<String> cells, int position) {
        if (position < 0) {
            return Stream.of(cells);
        }
        String[] ends = cells.get(position).split("\\.\\.", -1);
        return IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                .mapToObj(hour -> {
                    List<String> copy = new ArrayList<>(cells);
                    copy.set(position, Integer.toString(hour));
                    return copy;
                });
    }

    private static Map<Column<?>, Object> values(List<Column<?>> columns, List<String> cells) {
        Map<Column<?>, Object> values = new HashMap<>();
        for (int index = 0; index < columns.size(); index++) {
            Column<?> column = columns.get(index);
            String text = cells.get(index);
            try {
                if (!text.isEmpty()) {
                    values.put(
                            column,
                            column.type().kind() == ValueType.Kind.PROFILE
                                    ? ValueType.NUMBER.parse(text)
                                    : column.parse(text));
                }
            } catch (BadValue e) {
                throw new IllegalStateException(column + " = " + text, e);
            }
        }
        return values;
    }
}
