package cotejo.workbooks.mapping;

import static java.util.stream.Collectors.toCollection;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.References;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Texts;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.own.SheetReader;
import cotejo.workbooks.own.UnitSizes;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a profile would make of a grid: its rows, what stands in their way, and the codes that the case does not know. */
public record MappingPreview(
        List<Row> rows, List<Problem> problems, List<Problem> notices, SortedSet<String> unknownCodes) {
    public static MappingPreview of(Grid grid, MappingProfile profile, Snapshot base, Progress progress) {
        Report report = new Report();
        Set<String> known = Sheets.codesIn(base);
        List<Row> rows = new SheetReader(profile.answers(), new UnitSizes().learn(base), report, progress)
                .read(grid, profile.sheet(), profile.mapping().knowing(known));
        References.broken(rows, base).forEach(report::refuse);
        References.unlisted(rows, base).forEach(report::notice);
        SortedSet<String> unknown = Stream.of(Units.UNIT, Participants.PARTICIPANT, FiledStatement.CONCEPT)
                .filter(profile.sheet().key()::contains)
                .flatMap(column -> rows.stream().flatMap(row -> row.given(column).stream()))
                .map(Object::toString)
                .filter(code ->
                        !known.contains(code) && !profile.mapping().aliases().containsValue(code))
                .collect(toCollection(TreeSet::new));
        return new MappingPreview(rows, report.problems(), report.notices(), unknown);
    }

    /** The first rows as they would enter the case, under their column names. */
    public List<List<String>> sample(Sheet sheet, int count) {
        return sample(sheet, count, Column::name, ValueType::plain);
    }

    /** The same as the window will show them. */
    public List<List<String>> sample(Sheet sheet, int count, Texts texts) {
        return sample(sheet, count, Column::captioned, texts::word);
    }

    private List<List<String>> sample(
            Sheet sheet,
            int count,
            Function<Column<?>, @Nullable Object> heading,
            Function<@Nullable Object, String> text) {
        List<Column<?>> columns = Sheets.asListed(sheet);
        Stream<List<String>> lines = rows.stream()
                .limit(count)
                .flatMap(row -> sheet.profileColumn()
                        .map(column -> (Profile) row.get(column))
                        .map(profile -> IntStream.range(0, profile.size())
                                .filter(profile::has)
                                .mapToObj(hour -> line(
                                        columns,
                                        text,
                                        column -> column == Common.HOUR
                                                ? hour + 1
                                                : column.type().kind() == ValueType.Kind.PROFILE
                                                        ? profile.value(hour)
                                                        : row.given(column).orElse(null))))
                        .orElseGet(() -> Stream.of(
                                line(columns, text, column -> row.given(column).orElse(null)))));
        return Stream.concat(Stream.of(line(columns, text, heading)), lines.limit(count))
                .toList();
    }

    private static List<String> line(
            List<Column<?>> columns,
            Function<@Nullable Object, String> text,
            Function<Column<?>, @Nullable Object> value) {
        return columns.stream().map(column -> text.apply(value.apply(column))).toList();
    }
}
