package cotejo.workbooks;

import cotejo.rules.inputs.Owners;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Stages;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.workbooks.amm.YearlyPrices;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.mapping.MappingProfile;
import cotejo.workbooks.own.Mapping;
import cotejo.workbooks.own.Nearest;
import cotejo.workbooks.own.SheetNames;
import cotejo.workbooks.own.SheetReader;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides what each sheet of a book is, and reads it. */
final class BookReader {
    /** Sheets for people, such as the template's own. */
    private static final Set<String> NOT_DATA = Set.of("instrucciones", "instructions", "leeme", "notas", "listas");

    private static final Set<Sheet> DEFINE_CODES = Set.of(Units.SHEET, Participants.SHEET, Stages.SHEET);

    private final Reading reading;
    private final Gathered gathered;
    private final Report report;
    private final Progress progress;

    private boolean codesRefused;
    private boolean template;

    BookReader(Reading reading, Gathered gathered, Report report, Progress progress) {
        this.reading = reading;
        this.gathered = gathered;
        this.report = report;
        this.progress = progress;
    }

    /** With such rows refused, their codes would be missed wherever they are used, and bury the real problems. */
    boolean hasRefusedCodes() {
        return codesRefused;
    }

    /** Whether any book had a template's page of instructions, and so may still have its example. */
    boolean hasReadATemplate() {
        return template;
    }

    /** Returns whether any sheet was recognised. */
    boolean read(Book book) throws Refusal {
        Set<String> results = reading.onlySheet() == null ? OwnExport.sheetsOf(book, report) : Set.of();
        List<String> wanted = book.sheetNames().stream()
                .filter(name -> !results.contains(name))
                .filter(name -> reading.onlySheet() == null
                        ? !NOT_DATA.contains(Names.fold(name))
                        : name.equals(reading.onlySheet()))
                .toList();
        template |= book.sheetNames().stream().map(Names::fold).anyMatch(NOT_DATA::contains);
        book.expect(wanted);
        List<String> names = wanted.stream()
                .sorted(Comparator.comparingInt(SheetNames::order))
                .toList();
        // Beside sheets with our names, another with the same columns is more likely a copy or a forecast than data.
        boolean byColumns =
                names.stream().allMatch(name -> SheetNames.declared(name).isEmpty());
        boolean recognised = false;
        for (String name : names) {
            Grid grid = book.read(name);
            if (read(grid, byColumns)) {
                recognised = true;
                if (book.hides(name) && grid.lines().size() > 1) {
                    report.notice(grid.problem(Message.of("read.hiddenSheet")));
                }
                if (YearlyPrices.matches(grid)) {
                    // Its other sheet holds macros.
                    break;
                }
            } else if (!grid.lines().isEmpty()) {
                report.notice(grid.problem(unread(grid)));
            }
        }
        return recognised;
    }

    private boolean read(Grid grid, boolean byColumns) {
        Optional<Sheet> named = SheetNames.declared(grid.source().sheet());
        if (reading.chosen() == null && named.equals(Optional.of(Units.SHEET)) && SheetReader.givesOnlyOwners(grid)) {
            report.notice(grid.problem(Message.of("read.onlyOwners")));
            return read(grid, Owners.SHEET, Mapping.NONE, reading.answers());
        }
        Optional<MappingProfile> profile = Optional.ofNullable(reading.chosen())
                .filter(chosen -> reading.onlySheet() != null || chosen.fits(grid));
        if (profile.isEmpty() && YearlyPrices.matches(grid)) {
            return read(grid, SpotPrices.SHEET, YearlyPrices.MAPPING, reading.answers());
        }
        if (profile.isEmpty()
                && !reading.saved().isEmpty()
                && named.filter(sheet -> SheetReader.fits(grid, sheet, Mapping.NONE))
                        .isEmpty()) {
            List<MappingProfile> recognising = reading.saved().stream()
                    .filter(saved -> saved.recognises(grid))
                    .toList();
            if (recognising.size() > 1) {
                report.refuse(grid.problem(Message.of("mapping.several")
                        .with(
                                "names",
                                recognising.stream().map(MappingProfile::name).toList())));
                return true;
            }
            profile = recognising.stream().findFirst();
        }
        if (profile.isPresent()) {
            report.notice(grid.problem(profile.get().message()));
            return read(
                    grid,
                    profile.get().sheet(),
                    profile.get().mapping(),
                    reading.answers().over(profile.get().answers()));
        }
        Optional<Sheet> sheet = named.or(() -> byColumns ? SheetReader.recognise(grid) : Optional.empty());
        if (sheet.isPresent() && named.isEmpty()) {
            report.notice(grid.problem(
                    Message.of("read.recognised").with("sheet", sheet.get().name())));
        }
        return sheet.isPresent() && read(grid, sheet.get(), Mapping.NONE, reading.answers());
    }

    private boolean read(Grid grid, Sheet sheet, Mapping mapping, Answers answers) {
        int before = report.problemCount();
        gathered.add(new SheetReader(answers, gathered.sizes(), report, progress)
                .read(grid, sheet, mapping.knowing(gathered.codes())));
        codesRefused |= report.problemCount() > before && DEFINE_CODES.contains(sheet);
        return true;
    }

    private Message unread(Grid grid) {
        return reading.saved().stream()
                .filter(saved -> saved.mapping().hasTypedConstants() && saved.fits(grid))
                .findFirst()
                .map(saved -> Message.of("mapping.needsChoosing").with("name", saved.name()))
                .or(() -> Nearest.close(
                                grid.source().sheet(),
                                Sheets.TEMPLATE.stream().map(Sheet::name).toList())
                        .map(name -> Message.of("read.unknownSheet").with("nearest", name)))
                .orElseGet(() -> Message.of("read.unreadSheet"));
    }
}
