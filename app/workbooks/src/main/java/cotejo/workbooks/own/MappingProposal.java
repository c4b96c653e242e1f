package cotejo.workbooks.own;

import static java.util.stream.Collectors.joining;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.FiledMerit;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Worded;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.cells.HourLabel;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A first guess at what an unfamiliar table holds, for the user to correct. It is never applied unseen. */
public record MappingProposal(Sheet sheet, List<String> headings, Mapping mapping) {
    private static final int LINES_SEARCHED = 40;
    private static final int LINES_TRIED = 5;
    private static final int MOST_TRIED = 5;
    private static final int MOST_HEADINGS = 60;

    /** Other words by which titles name a sheet. */
    private static final Map<Sheet, List<String>> TITLES = Map.of(
            Demand.SHEET,
            List.of("consumo"),
            Generation.SHEET,
            List.of("produccion"),
            FiledMerit.SHEET,
            List.of("merito"));

    /** Words that other people's headings use, by the column that they suggest. */
    private static final Map<String, List<String>> HINTS = Map.of(
            "fecha",
            List.of("fecha", "dia", "date", "timestamp"),
            "hora",
            List.of("hora", "periodo", "intervalo", "hour"),
            "unidad",
            List.of("unidad", "nemo", "planta", "generador", "central", "maquina", "medidor"),
            "participante",
            List.of("participante", "agente", "cliente", "consumidor", "usuario", "medidor"),
            "poe",
            List.of("poe", "spot", "oportunidad"),
            "cvg",
            List.of("cvg", "costo"),
            "costo_referido",
            List.of("costo"),
            "monto_usd",
            List.of("monto", "importe"));

    /** For the sheet that fits or, if none does, for the one that comes nearest. */
    public static MappingProposal of(Grid grid) {
        return fitting(grid)
                .orElseGet(() -> candidates(grid)
                        .findFirst()
                        .map(Candidate::proposal)
                        .orElseGet(() -> of(grid, Sheets.TEMPLATE.get(0))));
    }

    /** Nothing unless some sheet has all its columns there, accounts for half of the headings, and can read the first rows. */
    public static Optional<MappingProposal> fitting(Grid grid) {
        return candidates(grid)
                .filter(Candidate::isPlausible)
                .limit(MOST_TRIED)
                .map(Candidate::proposal)
                .filter(proposal -> proposal.reads(grid))
                .findFirst();
    }

    /** {@code titled}: the file or its titles name the sheet. */
    private record Candidate(MappingProposal proposal, Layout layout, boolean titled) {
        double score() {
            return layout.shared().size()
                    + (layout.isComplete() ? 2 : 0)
                    - layout.missing().size()
                    - (layout.isAcross() ? 1.5 : 0)
                    + (titled ? 2.5 : 0);
        }

        /** Codes or hours across could be of any hourly sheet, and a date and a name of almost any other. */
        boolean isPlausible() {
            boolean hasValue = layout.shared().stream()
                    .map(Binding::column)
                    .anyMatch(column -> column != Common.HOUR
                            && column.type().kind() != ValueType.Kind.TEXT
                            && column.type().kind() != ValueType.Kind.DATE
                            && !layout.sheet().key().contains(column));
            return layout.isComplete()
                    && (titled || (hasValue && !layout.isAcross()))
                    && layout.bindings().size() >= layout.unknown().size();
        }
    }

    /** The best first. */
    private static Stream<Candidate> candidates(Grid grid) {
        String titles = Names.fold(grid.source().file()
                + grid.source().sheet()
                + titleCells(grid)
                        .map(cell -> grid.at(cell.row(), cell.column()).text())
                        .collect(joining()));
        LayoutFinder finder = new LayoutFinder(grid);
        return Sheets.TEMPLATE.stream()
                .flatMap(sheet -> {
                    boolean titled = Stream.concat(
                                    Stream.of(Names.fold(sheet.name().replace("AMM_", ""))),
                                    TITLES.getOrDefault(sheet, List.of()).stream())
                            .anyMatch(titles::contains);
                    MappingProposal proposal = of(grid, sheet);
                    return finder
                            .find(
                                    sheet,
                                    proposal.mapping(),
                                    titled
                                            ? Integer.MAX_VALUE
                                            : 2 * Sheets.asListed(sheet).size())
                            .map(layout -> new Candidate(proposal, layout, titled))
                            .stream();
                })
                .sorted(Comparator.comparingDouble(candidate -> -candidate.score()));
    }

    private boolean reads(Grid grid) {
        Report report = new Report();
        new SheetReader(Answers.NONE, report, Progress.SILENT).read(grid, sheet, mapping, LINES_TRIED);
        return report.problems().stream()
                .map(Problem::code)
                .allMatch(code -> Answers.isQuestion(code) || code.equals("read.negative"));
    }

    public static MappingProposal of(Grid grid, Sheet sheet) {
        List<String> headings = headingLine(grid).stream()
                .flatMap(line -> line.filled().mapToObj(line::at))
                .filter(Cell::isText)
                .map(Cell::text)
                .distinct()
                .toList();
        List<Column<?>> open = new ArrayList<>(Sheets.asListed(sheet));
        List<String> unmatched = new ArrayList<>(headings.subList(0, Math.min(MOST_HEADINGS, headings.size())));
        Map<String, String> renames = new LinkedHashMap<>();
        for (boolean exact : List.of(true, false)) {
            for (String heading : List.copyOf(unmatched)) {
                (exact
                                ? Headings.bind(heading, 0, open)
                                        .or(() -> ShownHeadings.EITHER_LANGUAGE.bind(heading, 0, open))
                                : suggest(heading, open))
                        .ifPresent(binding -> {
                            open.remove(binding.column());
                            unmatched.remove(heading);
                            renames.put(Names.fold(heading), nameIn(binding.column(), binding.unit()));
                        });
            }
        }
        Map<String, String> constants = new LinkedHashMap<>();
        Stream.of(Common.DAY, MonthlyPrices.MONTH)
                .filter(open::contains)
                .forEach(column -> titleCells(grid)
                        .filter(cell -> grid.at(cell.row(), cell.column()).kind() == Cell.Kind.DATE)
                        .findFirst()
                        .ifPresent(cell -> constants.put(column.name(), "@" + cell.address())));
        return new MappingProposal(sheet, headings, new Mapping(renames, constants, Map.of(), "", Set.of()));
    }

    /** What a heading can be mapped to: each column, in each unit that converts to its own. */
    public static List<String> targets(Sheet sheet) {
        return Sheets.asListed(sheet).stream()
                .flatMap(column -> Stream.concat(
                        Stream.of(column.name()),
                        units().filter(unit -> unit.suits(column)).map(unit -> nameIn(column, unit))))
                .distinct()
                .toList();
    }

    /** One of {@link #targets} for a reader: the column's heading, with the unit that the target names. */
    public static Worded captionOf(Sheet sheet, String target) {
        for (Column<?> column : Sheets.asListed(sheet)) {
            if (column.name().equals(target)) {
                return column.captioned();
            }
        }
        return Sheets.asListed(sheet).stream()
                .flatMap(column -> units().filter(unit ->
                                unit.suits(column) && nameIn(column, unit).equals(target))
                        .map(unit -> Message.of("text.withUnit")
                                .with("label", column.term())
                                .with("unit", unit.toString())))
                .findFirst()
                .orElseGet(() -> Message.joining(List.of(target)));
    }

    private static Stream<UnitName> units() {
        return UnitName.in("Wh kWh MWh GWh kW MW");
    }

    private static Optional<Binding> suggest(String heading, List<Column<?>> open) {
        String folded = Names.fold(heading);
        if (HourLabel.of(Cell.of(heading)).isPresent() || CodeHeadings.isTotal(heading)) {
            return Optional.empty();
        }
        List<UnitName> units = UnitName.in(heading).toList();
        boolean foreign =
                PriceUnit.in(heading).stream().anyMatch(price -> price.currency() != PriceUnit.Currency.DOLLAR);
        for (boolean byName : List.of(true, false)) {
            for (Column<?> column : open) {
                UnitName unit = units.stream()
                        .filter(named -> named.suits(column))
                        .findFirst()
                        .orElse(null);
                String stem = UnitName.split(Names.fold(column.name()))
                        .map(UnitName.Split::stem)
                        .orElse(Names.fold(column.name()));
                boolean named =
                        HINTS.getOrDefault(column.name(), stem.length() > 3 ? List.of(stem) : List.of()).stream()
                                .anyMatch(folded::contains);
                // A power or an energy is proposed only when its heading says in what unit it is.
                boolean measured =
                        unit != null || UnitName.of(column.term().measure()).isEmpty();
                if (measured
                        && !(foreign && PriceUnit.isMoney(column))
                        && (byName ? named : unit != null && column.isRequired())) {
                    return Optional.of(new Binding(column, 0, unit));
                }
            }
        }
        return Optional.empty();
    }

    private static String nameIn(Column<?> column, @Nullable UnitName unit) {
        return unit == null
                ? column.name()
                : column.name().replaceFirst("[kmg]wh?$", unit.toString().toLowerCase(Locale.ROOT));
    }

    /** The first of the fullest lines. */
    private static Optional<Line> headingLine(Grid grid) {
        return grid.lines().stream()
                .limit(LINES_SEARCHED)
                .max(Comparator.comparingLong(line -> line.filled().count()));
    }

    private static Stream<Origin.InCell> titleCells(Grid grid) {
        int heading = headingLine(grid).map(Line::row).orElse(0);
        return grid.lines().stream()
                .takeWhile(line -> line.row() < heading)
                .flatMap(line -> line.filled().mapToObj(column -> grid.origin(line.row(), column)));
    }
}
