package cotejo.training;

import cotejo.workbooks.write.PlainSheet;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the tables typed in a lesson into sheets of a workbook. */
final class LessonSheets {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern MONTH = Pattern.compile("\\d{4}-\\d\\d");
    private static final Pattern DATE_TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d");

    /** A slip in a range would otherwise fill the memory. */
    private static final int MOST_ROWS = 20_000;

    private LessonSheets() {}

    static List<PlainSheet> of(Lesson lesson, Givens givens) {
        return lesson.sheets().entrySet().stream()
                .map(sheet -> {
                    List<List<String>> lines =
                            sheet.getValue().lines().map(LessonSheets::cells).toList();
                    List<String> headings = lines.get(0);
                    AtomicInteger made = new AtomicInteger();
                    return sheet(
                            sheet.getKey(),
                            headings,
                            lines.stream()
                                    .skip(1)
                                    .flatMap(line -> spread(headings, line, givens, made))
                                    .toList());
                })
                .toList();
    }

    static PlainSheet sheet(String name, List<String> headings, List<List<String>> rows) {
        return new PlainSheet(
                name,
                List.of(LessonCase.SPANISH.get("training.fictitious")),
                headings,
                rows.stream()
                        .<List<?>>map(
                                row -> row.stream().map(LessonSheets::typed).toList())
                        .toList(),
                List.of());
    }

    static List<String> cells(String line) {
        return Stream.of(line.split("\\|", -1)).map(String::strip).toList();
    }

    /** A range gives a row for each of its members. A whole number among them is known to formulas by its column's name. */
    private static Stream<List<String>> spread(
            List<String> headings, List<String> line, Givens givens, AtomicInteger made) {
        if (made.incrementAndGet() > MOST_ROWS) {
            throw new IllegalArgumentException("More than " + MOST_ROWS + " rows");
        }
        for (int column = 0; column < line.size(); column++) {
            if (line.get(column).contains("..")) {
                int at = column;
                String[] ends = givens.plain(line.get(at)).split("\\.\\.", -1);
                return members(ends[0], ends[1]).flatMap(member -> {
                    List<String> one = new ArrayList<>(line);
                    one.set(at, member);
                    return spread(
                            headings,
                            one,
                            typed(member) instanceof Double number ? givens.with(headings.get(at), number) : givens,
                            made);
                });
            }
        }
        return Stream.of(line.stream().map(givens::plain).toList());
    }

    private static Stream<String> members(String first, String last) {
        if (DATE.matcher(first).matches()) {
            return LocalDate.parse(first)
                    .datesUntil(LocalDate.parse(last).plusDays(1))
                    .map(LocalDate::toString);
        } else if (MONTH.matcher(first).matches()) {
            return Stream.iterate(
                            YearMonth.parse(first),
                            month -> !month.isAfter(YearMonth.parse(last)),
                            month -> month.plusMonths(1))
                    .map(YearMonth::toString);
        }
        return IntStream.rangeClosed(Integer.parseInt(first), Integer.parseInt(last))
                .mapToObj(Integer::toString);
    }

    private static Object typed(String cell) {
        if (NUMBER.matcher(cell).matches()) {
            return Double.valueOf(cell);
        } else if (DATE.matcher(cell).matches()) {
            return LocalDate.parse(cell);
        }
        return DATE_TIME.matcher(cell).matches() ? LocalDateTime.parse(cell) : cell;
    }
}
