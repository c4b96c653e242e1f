package cotejo.desktop.cases;

import static java.util.stream.Collectors.toSet;

import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.store.CaseFile;
import cotejo.workbooks.amm.Programme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Opens cases. The programmes of one that release 0.1.0 stored gain their colours and notes from its original files. */
public final class Cases {
    private Cases() {}

    /** Its snapshots can be read only while it is open. */
    public static CaseFile open(Path path) throws Refusal {
        return open(path, Home.folder());
    }

    /** {@code home} is where the results that take long to compute are kept. */
    public static CaseFile open(Path path, Path home) throws Refusal {
        return CaseFile.openInPart(path, Cases::markings, new KeptResults(home, path));
    }

    public static CaseFile openReadOnly(Path path) throws Refusal {
        return CaseFile.openInPartReadOnly(path, Cases::markings, new KeptResults(Home.folder(), path));
    }

    private static List<Row> markings(Change stored, List<FileRecord> files, CaseFile file) throws Refusal {
        if (stored.replacedProgrammes().isEmpty()
                || stored.put().stream().anyMatch(row -> Sheets.GAINED.contains(row.sheet()))) {
            return List.of();
        }
        Set<FileRecord> programmes = stored.put().stream()
                .filter(row -> row.sheet() == ProgrammeGeneration.SHEET)
                .flatMap(Row::sources)
                .map(source -> new FileRecord(source.file(), source.sha256()))
                .collect(toSet());
        List<InputFile> originals = new ArrayList<>();
        for (FileRecord each : files) {
            if (programmes.contains(each)) {
                originals.add(file.original(each));
            }
        }
        return originals.parallelStream()
                .flatMap(original -> markings(original).stream())
                .toList();
    }

    private static List<Row> markings(InputFile original) {
        try {
            return Programme.markingsOf(original);
        } catch (Refusal e) {
            // The case must still open. Its review says that the day's colours are not known.
            return List.of();
        }
    }
}
