package cotejo.workbooks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Files that were read without problems: what they would change, and what the user should know of the reading. */
public record Import(List<InputFile> files, Change change, List<Problem> notices) implements Worded {
    /**
     * The user's rows that came from an earlier file of the same name and sheet, and that this one no longer has. They
     * stay unless asked, since next month's file often has the same name too.
     */
    public List<Row> leftBehind(Snapshot base) {
        if (change.put().stream()
                .map(Row::sheet)
                .distinct()
                .allMatch(sheet -> base.rows(sheet, Scope.OWN).isEmpty())) {
            return List.of();
        }
        Set<List<String>> places = change.put().stream()
                .flatMap(Row::sources)
                // Every paste has the same name, and none is a new version of another.
                .filter(source -> !Bundle.isPasted(source.file()))
                .map(source -> List.of(source.file(), source.sheet()))
                .collect(toSet());
        Map<Sheet, Set<RowKey>> keys = change.put().stream()
                .filter(row -> base.has(row.sheet()))
                .collect(groupingBy(Row::sheet, mapping(Row::key, toSet())));
        return Catalogue.IMPORTABLE.stream()
                .filter(keys::containsKey)
                .flatMap(sheet -> base.rows(sheet, Scope.OWN).stream()
                        .filter(row -> row.sources()
                                        .anyMatch(source -> places.contains(List.of(source.file(), source.sheet())))
                                && !requireNonNull(keys.get(sheet)).contains(row.key())))
                .toList();
    }

    public Import removing(List<Row> rows) {
        return new Import(files, new Change(change.replacedProgrammes(), rows, change.put()), notices);
    }

    @Override
    public Message message() {
        return Message.of("import.done").with("files", files.size()).with("rows", (double)
                change.put().stream().mapToInt(Row::records).sum());
    }
}
