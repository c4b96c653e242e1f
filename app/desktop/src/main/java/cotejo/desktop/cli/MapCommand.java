package cotejo.desktop.cli;

import cotejo.desktop.cases.Home;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.mapping.MappingPreview;
import cotejo.workbooks.mapping.MappingProfile;
import cotejo.workbooks.own.Mapping;
import cotejo.workbooks.own.MappingProposal;
import cotejo.workbooks.own.SheetNames;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "map")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class MapCommand extends Subcommand {
    private static final int ROWS_SHOWN = 8;

    @CommandLine.Parameters(paramLabel = "FILE", descriptionKey = "mapFile")
    private Path path;

    @CommandLine.Option(names = "--sheet", paramLabel = "NAME")
    private @Nullable String sheetName;

    @CommandLine.Option(names = "--as", paramLabel = "SHEET")
    private @Nullable String target;

    @CommandLine.Option(names = "--map", paramLabel = "HEADING=COLUMN")
    private Map<String, String> headings = new LinkedHashMap<>();

    @CommandLine.Option(names = "--alias", paramLabel = "THEIRS=OURS")
    private Map<String, String> aliases = new LinkedHashMap<>();

    @CommandLine.Option(names = "--negate")
    private boolean negate;

    @CommandLine.Option(names = "--save", paramLabel = "NAME")
    private @Nullable String saveAs;

    @CommandLine.Mixin
    private ReadingOptions reading;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall {
        Grid grid = grid(terminal);
        MappingProfile profile = corrected(proposed(grid));
        Mapping mapping = profile.mapping();
        PrintWriter out = terminal.out();
        out.println(grid.source().sheet() + " → " + profile.sheet().name());
        for (String heading : MappingProposal.of(grid, profile.sheet()).headings()) {
            Optional.ofNullable(mapping.headings().get(Names.fold(heading)))
                    .ifPresent(column -> out.println("  " + heading + " → "
                            + (column.isEmpty() ? terminal.texts().get("mapping.ignore") : column)));
        }
        mapping.constants().forEach((column, value) -> out.println("  " + column + " = " + value));
        MappingPreview preview = MappingPreview.of(grid, profile, Snapshot.EMPTY, terminal.progress());
        out.println();
        preview.sample(profile.sheet(), ROWS_SHOWN).forEach(line -> out.println(String.join("\t", line)));
        out.flush();
        terminal.notices(preview.notices());
        if (!preview.problems().isEmpty()) {
            throw new Refusal(preview.problems());
        } else if (saveAs != null) {
            terminal.say(Message.of("case.written")
                    .with("path", Home.profiles(Home.folder()).save(profile).toString()));
        }
    }

    private Grid grid(Terminal terminal) throws Refusal, WrongCall {
        try (Book book = Book.open(InputFiles.load(List.of(path)).files().get(0), terminal.progress())) {
            Optional<String> name =
                    sheetName == null ? book.sheetNames().stream().findFirst() : book.sheetNamed(sheetName);
            return book.read(name.orElseThrow(() -> noSuchSheet(String.valueOf(sheetName), book.sheetNames())));
        }
    }

    private MappingProfile proposed(Grid grid) throws Refusal, WrongCall {
        Optional<MappingProfile> chosen = reading.chosen();
        if (chosen.isPresent()) {
            return chosen.get();
        }
        String named = target;
        MappingProposal proposal = named == null
                ? MappingProposal.fitting(grid)
                        .or(() -> headings.isEmpty() ? Optional.empty() : Optional.of(MappingProposal.of(grid)))
                        .orElseThrow(() -> new Refusal(List.of(grid.problem(Message.of("mapping.nothingFits")))))
                : MappingProposal.of(
                        grid,
                        SheetNames.declared(named)
                                .orElseThrow(() -> noSuchSheet(
                                        named,
                                        Sheets.TEMPLATE.stream()
                                                .map(Sheet::name)
                                                .toList())));
        return new MappingProfile("", proposal.sheet(), proposal.mapping(), Answers.NONE).setting(reading.constants());
    }

    private MappingProfile corrected(MappingProfile proposed) throws WrongCall {
        ReadingOptions.checkColumns(
                Stream.concat(headings.values().stream(), reading.constants().keySet().stream())
                        .toList(),
                proposed.sheet());
        Mapping mapping = proposed.mapping();
        Map<String, String> renames = new LinkedHashMap<>(mapping.headings());
        renames.values()
                .removeIf(column -> !column.isEmpty()
                        && (headings.containsValue(column)
                                || reading.constants().containsKey(column)));
        headings.forEach((heading, column) -> renames.put(Names.fold(heading), column));
        Map<String, String> codes = new LinkedHashMap<>(mapping.aliases());
        codes.putAll(aliases);
        Answers given = reading.answers();
        Mapping changed = new Mapping(
                renames,
                mapping.constants(),
                codes,
                given.unit() == null ? mapping.unit() : given.unit().symbol(),
                Set.of(),
                negate || mapping.negated());
        return new MappingProfile(
                saveAs == null ? proposed.name() : saveAs, proposed.sheet(), changed, given.over(proposed.answers()));
    }

    private static WrongCall noSuchSheet(String name, List<String> known) {
        return new WrongCall(Message.of("cli.noSuchSheet").with("name", name).with("known", String.join(", ", known)));
    }
}
