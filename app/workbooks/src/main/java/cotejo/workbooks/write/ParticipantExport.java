package cotejo.workbooks.write;

import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.remuneration.OtherPrice;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.review.Indicator;
import cotejo.rules.review.KeyFigure;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Table;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Writes a participant's own workbook, which holds no figure of anyone else's. */
public final class ParticipantExport {
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}_-]+");
    private static final int LONGEST_NAME = 80;

    private ParticipantExport() {}

    /** A workbook if the target ends in .xlsx, else a folder of CSV files. Returns the tables written. */
    public static List<Table<?>> write(
            Remuneration view,
            Optional<OtherPrice> supposed,
            Provenance provenance,
            Texts texts,
            Path target,
            Progress progress)
            throws Refusal {
        return write(view, supposed, provenance, texts, target, CsvEncoding.PLAIN, progress);
    }

    public static List<Table<?>> write(
            Remuneration view,
            Optional<OtherPrice> supposed,
            Provenance provenance,
            Texts texts,
            Path target,
            CsvEncoding encoding,
            Progress progress)
            throws Refusal {
        List<Table<?>> tables = view.tables(supposed).stream()
                .filter(table -> !table.rows().isEmpty() || table.declaration().equals(Remuneration.TABLE))
                .toList();
        Total total = view.total();
        List<KeyFigure> headline = List.of(
                new KeyFigure(Indicator.PARTICIPANT_TOTAL, total.figure(), total.completeness(), Remuneration.TABLE));
        Export.write(
                new Export.Contents(
                        view.review(),
                        Message.joining(
                                List.of(view.participant(), view.review().span())),
                        headline,
                        tables),
                provenance,
                texts,
                target,
                encoding,
                progress);
        return tables;
    }

    /** One workbook for each participant, in a folder that is made if need be. Returns their paths. */
    public static List<Path> writeEach(
            Review review, Provenance provenance, Texts texts, Path folder, Progress progress) throws Refusal {
        SafeFile.makeFolder(folder);
        SortedSet<ParticipantCode> participants = Remuneration.participants(review);
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Path> written = new ArrayList<>();
        for (ParticipantCode participant : participants) {
            progress.report(Message.of("export.participant")
                    .with("participant", participant)
                    .with("number", written.size() + 1)
                    .with("count", participants.size()));
            String stem = fileStem(participant, review.span());
            String name = stem;
            for (int copy = 2; !taken.add(name); copy++) {
                name = stem + "-" + copy;
            }
            Path target = folder.resolve(name + ".xlsx");
            write(new Remuneration(review, participant), Optional.empty(), provenance, texts, target, Progress.SILENT);
            written.add(target);
        }
        return written;
    }

    /** A code may hold any character, or be a name that Windows reserves. */
    public static String fileStem(ParticipantCode participant, Span span) {
        return "cotejo-" + Export.fileLabel(span) + "-"
                + StringUtils.left(UNSAFE.matcher(participant.text()).replaceAll("_"), LONGEST_NAME);
    }
}
