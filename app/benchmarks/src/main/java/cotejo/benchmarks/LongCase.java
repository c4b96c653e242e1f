package cotejo.benchmarks;

import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Memory;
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
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Makes a case of years from some real daily programmes, as an analyst would: one import a day, each with its file. */
final class LongCase {
    private final List<Path> files = new ArrayList<>();
    private final List<Import> days = new ArrayList<>();

    /** {@code folders} hold the programmes. */
    LongCase(List<Path> folders) throws IOException, Refusal {
        for (Path folder : folders) {
            for (Path file : Copies.in(folder)) {
                files.add(file);
                days.add(Importer.read(InputFiles.load(List.of(file)), Snapshot.EMPTY, Reading.PLAIN, Progress.SILENT));
            }
        }
    }

    /** The day of the last programme, which stays in its place in every case. */
    LocalDate last() {
        return dayOf(days.get(days.size() - 1));
    }

    /** The last few programmes, in order. */
    List<Path> lastFiles(int count) {
        return files.subList(files.size() - count, files.size());
    }

    /** The programmes take turns, back from the last, so cases that end together agree on the days that they share. */
    Path write(Path path, LocalDate first, LocalDate until) throws Refusal {
        CaseFile.create(path).close();
        try (CaseFile file = CaseFile.openInPart(path, CaseFile.Supplement.NONE, Memory.NONE)) {
            for (LocalDate day : first.datesUntil(until.plusDays(1)).toList()) {
                Import real =
                        days.get(Math.floorMod(days.size() - 1 - ChronoUnit.DAYS.between(day, last()), days.size()));
                long shift = ChronoUnit.DAYS.between(dayOf(real), day);
                Publication programme = Publication.daily(day);
                List<Row> rows = real.change().put().stream()
                        .map(row -> moved(row, programme, shift))
                        .toList();
                file.importFiles(
                        new Change(Set.of(programme), List.of(), rows),
                        List.of(distinct(real.files().get(0), day)),
                        day.atStartOfDay(),
                        Progress.SILENT);
            }
        }
        return path;
    }

    private static LocalDate dayOf(Import read) {
        return read.change().replacedProgrammes().iterator().next().date();
    }

    /** With its day at its end, so that the case stores it again. */
    private static InputFile distinct(InputFile file, LocalDate day) {
        byte[] mark = day.toString().getBytes(StandardCharsets.UTF_8);
        return new InputFile(
                day + ".xlsx",
                ByteBuffer.allocate(file.content().length + mark.length)
                        .put(file.content())
                        .put(mark)
                        .array());
    }

    private static Row moved(Row row, Publication programme, long days) {
        Row.Builder moved = Row.programmed(row.sheet(), programme);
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
    }
}
