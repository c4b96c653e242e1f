package cotejo.desktop;

import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.store.CaseFile;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.Reading;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A case of the sample programme, moved to each of many days and imported one a day. */
public final class ManyDays {
    public static final LocalDate LAST = LocalDate.of(2025, 4, 2);

    private ManyDays() {}

    /** Returns its changes, the oldest first. */
    public static List<Change> write(Path path, int days) throws Refusal {
        Import sample = Importer.read(
                InputFiles.load(List.of(Project.PROGRAMME)), Snapshot.EMPTY, Reading.PLAIN, Progress.SILENT);
        List<Change> changes = IntStream.range(0, days)
                .mapToObj(index -> moved(sample.change(), index + 1 - days))
                .toList();
        try (CaseFile file = CaseFile.create(path)) {
            for (Change change : changes) {
                file.importFiles(change, sample.files(), LAST.atStartOfDay(), Progress.SILENT);
            }
        }
        return changes;
    }

    private static Change moved(Change programme, long days) {
        Publication publication = Publication.daily(LAST.plusDays(days));
        return new Change(
                Set.of(publication),
                List.of(),
                programme.put().stream()
                        .map(row -> {
                            Row.Builder moved = Row.programmed(row.sheet(), publication);
                            for (Column<?> column : row.sheet().columns()) {
                                Object value = row.given(column).orElse(null);
                                moved.set(
                                        column,
                                        value instanceof LocalDate day
                                                ? day.plusDays(days)
                                                : value instanceof LocalDateTime time ? time.plusDays(days) : value,
                                        row.origin(column).orElse(null));
                            }
                            return moved.build();
                        })
                        .toList());
    }
}
