package cotejo.workbooks;

import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.inputs.Stages;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.References;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.workbooks.amm.DailyProgramme;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.FileLimits;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.own.Mapping;
import cotejo.workbooks.own.Nearest;
import cotejo.workbooks.own.SheetReader;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads files against a case. It changes nothing itself, and a refusal lists the problems of all the files. */
public final class Importer {
    /** Sheets for people, such as the template's own. */
    private static final Set<String> NOT_DATA = Set.of("instrucciones", "instructions", "leeme", "notas", "listas");

    private static final Set<Sheet> DEFINE_CODES = Set.of(Units.SHEET, Participants.SHEET, Stages.SHEET);

    private final Snapshot base;
    private final Progress progress;
    private final Report report = new Report();
    private final SheetReader reader;
    private final Gathered gathered;
    private final Map<LocalDate, String> programmes = new HashMap<>();
    private boolean recognised;
    private boolean codesRefused;

    public Importer(Snapshot base, Answers answers, Progress progress) {
        this.base = base;
        this.progress = progress;
        this.reader = new SheetReader(answers, report, progress);
        this.gathered = new Gathered(base, report);
    }

    public Import read(List<InputFile> files) throws Refusal {
        Set<String> seen = new HashSet<>();
        List<InputFile> distinct = files.stream()
                .filter(file -> seen.add(file.name() + file.sha256()))
                .toList();
        for (InputFile file : distinct) {
            try (Book book = Book.open(file, progress)) {
                read(file, book);
            } catch (Refusal refusal) {
                refusal.problems().forEach(report::refuse);
            }
        }
        Change change = new Change(programmes.keySet(), List.of(), gathered.rows());
        // With rows refused, their codes would be missed wherever they are used, and bury the real problems.
        if (!codesRefused) {
            References.broken(change.put(), base).forEach(report::refuse);
        }
        report.throwIfRefused();
        return new Import(distinct, change, report.notices());
    }

    private void read(InputFile file, Book book) throws Refusal {
        Optional<DailyProgramme> programme = DailyProgramme.read(book, report);
        if (programme.isPresent()) {
            add(file, programme.get());
            return;
        }
        recognised = false;
        // Units and participants go first, so that other sheets know their codes.
        List<String> names = book.sheetNames().stream()
                .sorted(Comparator.comparingInt(
                        name -> declared(name).map(Sheets.TEMPLATE::indexOf).orElse(Integer.MAX_VALUE)))
                .toList();
        for (String name : names) {
            if (!NOT_DATA.contains(Names.fold(name))) {
                read(book.read(name), declared(name));
            }
        }
        if (!recognised) {
            throw FileLimits.refuse(file.name(), Message.of("read.nothingKnown").with("sheets", book.sheetNames()));
        }
    }

    private void read(Grid grid, Optional<Sheet> named) {
        Optional<Sheet> sheet = named.or(() -> SheetReader.recognise(grid));
        if (sheet.isPresent()) {
            recognised = true;
            if (named.isEmpty()) {
                report.notice(grid.problem(
                        Message.of("read.recognised").with("sheet", sheet.get().name())));
            }
            int before = report.problemCount();
            gathered.add(reader.read(grid, sheet.get(), Mapping.NONE.knowing(gathered.codes())));
            codesRefused |= report.problemCount() > before && DEFINE_CODES.contains(sheet.get());
        } else if (!grid.lines().isEmpty()) {
            String nearest = Nearest.to(
                            grid.source().sheet(),
                            Sheets.TEMPLATE.stream().map(Sheet::name).toList())
                    .orElseThrow();
            report.notice(grid.problem(Message.of("read.unknownSheet").with("nearest", nearest)));
        }
    }

    private void add(InputFile file, DailyProgramme programme) throws Refusal {
        String other = programmes.putIfAbsent(programme.day(), file.name());
        if (other != null) {
            throw FileLimits.refuse(
                    file.name(),
                    Message.of("amm.sameDay").with("day", programme.day()).with("other", other));
        }
        gathered.add(programme.rows());
    }

    private static Optional<Sheet> declared(String name) {
        return Sheets.named(name).filter(Sheets.TEMPLATE::contains);
    }
}
