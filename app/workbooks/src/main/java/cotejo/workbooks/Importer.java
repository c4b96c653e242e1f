package cotejo.workbooks;

import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.References;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.workbooks.amm.Programme;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.FileLimits;
import cotejo.workbooks.grid.ReadAhead;
import cotejo.workbooks.jobs.ExampleRows;
import cotejo.workbooks.own.SheetNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.FilenameUtils;

/** Reads files against a case. It changes nothing itself, and a refusal lists the problems of all the files. */
public final class Importer {
    private final Snapshot base;
    private final Reading reading;
    private final Progress progress;
    private final Report report = new Report();
    private final Gathered gathered;
    private final BookReader reader;
    private final Map<Publication, String> programmes = new HashMap<>();
    private final List<Problem> unrecognisedMembers = new ArrayList<>();
    private final List<InputFile> used = new ArrayList<>();

    private Importer(Snapshot base, Reading reading, Progress progress) {
        this.base = base;
        this.reading = reading;
        this.progress = progress;
        this.gathered = new Gathered(base, report);
        this.reader = new BookReader(reading, gathered, report, progress);
    }

    public static Import read(Bundle bundle, Snapshot base, Reading reading, Progress progress) throws Refusal {
        return read(bundle, base, reading, progress, Runtime.getRuntime().availableProcessors());
    }

    static Import read(Bundle bundle, Snapshot base, Reading reading, Progress progress, int cores) throws Refusal {
        return new Importer(base, reading, progress).read(bundle, cores);
    }

    private Import read(Bundle bundle, int cores) throws Refusal {
        bundle.notices().forEach(report::notice);
        Set<String> seen = new HashSet<>();
        List<InputFile> files = bundle.files().stream()
                .sorted(Comparator.comparingInt(each -> SheetNames.order(FilenameUtils.getBaseName(each.name()))))
                .filter(file -> seen.add(file.name() + file.sha256()))
                .toList();
        try (ReadAhead<InputFile, OpenedFile> ahead = ReadAhead.of(
                files,
                (file, watcher) -> OpenedFile.of(file, reading, watcher),
                cores > 1 && files.size() > 1 ? cores : 0,
                progress)) {
            for (InputFile file : files) {
                read(file, ahead);
            }
        }
        if (used.isEmpty()) {
            unrecognisedMembers.forEach(report::refuse);
        }
        Change change = new Change(programmes.keySet(), List.of(), gathered.rows());
        List<Row> declared = change.put().stream()
                .filter(row -> !ReportNotices.isReported(row))
                .toList();
        if (reader.hasReadATemplate()) {
            ExampleRows example = new ExampleRows(declared, base);
            example.refusals().forEach(report::refuse);
            if (!example.refusals().isEmpty()) {
                // The codes of the rows left would only add to this.
                report.throwIfRefused();
            }
            example.notices().forEach(report::notice);
        }
        if (!reader.hasRefusedCodes()) {
            References.broken(declared, base).forEach(report::refuse);
        }
        report.throwIfRefused();
        ReportNotices.of(change, base).forEach(report::notice);
        References.unlisted(declared, base).forEach(report::notice);
        return new Import(List.copyOf(used), change, report.notices());
    }

    private void read(InputFile file, ReadAhead<InputFile, OpenedFile> ahead) throws Refusal {
        try (OpenedFile opened = ahead.take(file)) {
            Optional<Programme> programme = opened.programme(report);
            int noticed = report.notices().size();
            if (programme.isPresent()) {
                add(file, programme.get());
            } else if (reader.read(opened.book())) {
                used.add(file);
            } else {
                // A stray file in a folder is only reported; one that was named is refused.
                List<Problem> why = new ArrayList<>(FileLimits.refuse(file.name(), Message.of("read.nothingKnown"))
                        .problems());
                why.addAll(report.notices().subList(noticed, report.notices().size()));
                why.forEach(Bundle.isMember(file) ? unrecognisedMembers::add : report::refuse);
            }
        } catch (Refusal refusal) {
            refusal.problems().forEach(report::refuse);
        } catch (OutOfMemoryError e) {
            // No later file would fit either.
            throw FileLimits.pastMemory(file.name());
        }
    }

    private void add(InputFile file, Programme programme) throws Refusal {
        if (used.stream().anyMatch(other -> other.sha256().equals(file.sha256()))) {
            return;
        }
        String other = programmes.putIfAbsent(programme.publication(), file.name());
        if (other != null) {
            throw FileLimits.refuse(
                    file.name(),
                    Message.of(
                                    programme.publication().kind() == Publication.Kind.POST_DISPATCH
                                            ? "post.sameDay"
                                            : "amm.sameDay")
                            .with("day", programme.publication().date())
                            .with("other", other));
        }
        gathered.add(programme.rows());
        used.add(file);
    }
}
