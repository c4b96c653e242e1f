package cotejo.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.workbooks.Importer;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.Reading;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes a year out of one month, and many programmes out of a few, by moving the dates in their sheets. */
final class Copies {
    private static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);
    private static final Pattern SERIAL =
            Pattern.compile("<v>(4\\d{4})(?=(\\.\\d+)?</v>)(?<=( s=\"\\d{1,4}\">|</f>)<v>\\d{5})");
    private static final int WEEK = 7;

    /** How many days to move a sheet whose dates run between two serials. */
    private interface Shift {
        long days(long earliest, long latest);
    }

    private Copies() {}

    static Path seasonalYear(Path workbook, Path folder) throws IOException, Refusal {
        YearMonth month = latestMonth(Snapshot.EMPTY.with(read(workbook)));
        long first = serial(month.atDay(1));
        long last = serial(month.atEndOfMonth());
        for (YearMonth target : new Span.OneMonth(month).seasonalYear().months()) {
            // Aligned at the end: in a shorter month the spare days replace the last of the month before.
            long days = serial(target.atEndOfMonth()) - last;
            copy(workbook, folder.resolve(target + ".xlsx"), 0, Long.MAX_VALUE, (earliest, latest) -> {
                if (earliest >= first && latest <= last + 1) {
                    return days;
                }
                boolean weekly = earliest >= first - WEEK && latest <= last + WEEK;
                return weekly ? Math.round((double) days / WEEK) * WEEK : 0;
            });
        }
        return folder;
    }

    static Path days(List<Path> programmes, int count, Path folder) throws IOException, Refusal {
        List<LocalDate> dates = new ArrayList<>();
        for (Path programme : programmes) {
            dates.add(read(programme).replacedProgrammes().iterator().next().date());
        }
        for (int index = 0; index < count; index++) {
            LocalDate target = dates.get(0).plusDays(index);
            long day = serial(dates.get(index % dates.size()));
            copy(
                    programmes.get(index % dates.size()),
                    folder.resolve(target + ".xlsx"),
                    day,
                    day,
                    (earliest, latest) -> serial(target) - day);
        }
        return folder;
    }

    static List<Path> in(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    static YearMonth latestMonth(Snapshot snapshot) {
        return YearMonth.from(Review.defaultSpan(snapshot, EXCEL_EPOCH).first());
    }

    /** Only serials from {@code least} to {@code most} are taken for dates. */
    private static void copy(Path source, Path target, long least, long most, Shift shift) throws IOException {
        try (java.util.zip.ZipFile zip = new java.util.zip.ZipFile(source.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                byte[] content = zip.getInputStream(entry).readAllBytes();
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(
                        entry.getName().matches("xl/worksheets/[^/]+\\.xml")
                                ? moved(new String(content, UTF_8), least, most, shift)
                                        .getBytes(UTF_8)
                                : content);
            }
        }
    }

    private static String moved(String sheet, long least, long most, Shift shift) {
        LongPredicate isDate = serial -> serial >= least && serial <= most;
        LongSummaryStatistics dates = SERIAL.matcher(sheet)
                .results()
                .mapToLong(match -> Long.parseLong(match.group(1)))
                .filter(isDate)
                .summaryStatistics();
        long days = dates.getCount() == 0 ? 0 : shift.days(dates.getMin(), dates.getMax());
        return SERIAL.matcher(sheet).replaceAll(match -> {
            long serial = Long.parseLong(match.group(1));
            return "<v>" + (isDate.test(serial) ? serial + days : serial);
        });
    }

    private static Change read(Path file) throws Refusal {
        return Importer.read(InputFiles.load(List.of(file)), Snapshot.EMPTY, Reading.PLAIN, Progress.SILENT)
                .change();
    }

    private static long serial(LocalDate day) {
        return ChronoUnit.DAYS.between(EXCEL_EPOCH, day);
    }
}
