package cotejo.desktop.cases;

import cotejo.rules.calendar.Deadlines;
import cotejo.rules.calendar.DueItem;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Table;
import cotejo.rules.text.Texts;
import cotejo.workbooks.write.CalendarFile;
import cotejo.workbooks.write.CsvEncoding;
import cotejo.workbooks.write.Export;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;

/** Writes a seasonal year's deadlines, for the window and the command line. */
public final class CalendarExport {
    private CalendarExport() {}

    /** As iCalendar if the target ends in .ics, else as any export.  */
    public static void write(
            Loaded loaded, Span.SeasonalYear year, boolean daily, Texts texts, Path target, Progress progress)
            throws Refusal {
        write(loaded, year, daily, texts, target, CsvEncoding.PLAIN, progress);
    }

    public static void write(
            Loaded loaded,
            Span.SeasonalYear year,
            boolean daily,
            Texts texts,
            Path target,
            CsvEncoding encoding,
            Progress progress)
            throws Refusal {
        Review review = new Review(loaded.snapshot(), year);
        List<DueItem> items = Deadlines.of(review.market(), year).stream()
                .filter(item -> item.isListed(daily))
                .toList();
        if (target.toString().toLowerCase(Locale.ROOT).endsWith(".ics")) {
            CalendarFile.write(items, texts, Instant.now(), target);
        } else {
            Export.write(
                    List.of(new Table<>(DueItem.TABLE, items)),
                    List.of(year.message()),
                    review,
                    loaded.provenance(),
                    texts,
                    target,
                    encoding,
                    progress);
        }
    }
}
