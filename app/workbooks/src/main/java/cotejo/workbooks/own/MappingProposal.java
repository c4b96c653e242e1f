package cotejo.workbooks.own;

import static java.util.stream.Collectors.joining;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Names;
import cotejo.workbooks.cells.HourLabel;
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

    /** Words that other people's headings use, by the column that they suggest. */
    private static final Map<String, List<String>> HINTS = Map.of(
            "fecha", List.of("fecha", "dia", "date", "timestamp"),
            "hora", List.of("hora", "periodo", "intervalo", "hour"),
            "unidad", List.of("unidad", "nemo", "planta", "generador", "central", "maquina", "medidor"),
            "participante", List.of("participante", "agente", "cliente", "consumidor", "usuario", "medidor"),
            "poe", List.of("poe", "spot", "oportunidad"),
            "cvg", List.of("cvg", "costo"),
            "monto_usd", List.of("monto", "importe"));

    /** For the sheet that fits best, by its required columns and then by what the titles mention. */
    public static MappingProposal of(Grid grid) {
        String titles = Names.fold(grid.source().file()
                + grid.source().sheet()
                + titleCells(grid)
                        .map(cell -> grid.at(cell.row(), cell.column()).text())
                        .collect(joining()));
        return Sheets.TEMPLATE.stream()
                .map(sheet -> of(grid, sheet))
                .max(Comparator.comparingDouble(proposal -> proposal.fit(grid)
                        + (titles.contains(Names.fold(proposal.sheet().name().replace("AMM_", ""))) ? 2.5 : 0)))
                .orElseThrow();
    }

    public static MappingProposal of(Grid grid, Sheet sheet) {
        List<String> headings = headingLine(grid).stream()
                .flatMap(line -> line.filled().mapToObj(line::at))
                .filter(Cell::isText)
                .map(Cell::text)
                .distinct()
                .toList();
        List<Column<?>> open = new ArrayList<>(Sheets.asListed(sheet));
        List<String> unmatched = new ArrayList<>(headings);
        Map<String, String> renames = new LinkedHashMap<>();
        for (boolean exact : List.of(true, false)) {
            for (String heading : List.copyOf(unmatched)) {
                (exact ? Headings.bind(heading, 0, open) : suggest(heading, open)).ifPresent(binding -> {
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
                        UnitName.in("kWh MWh kW MW")
                                .filter(unit -> unit.suits(column))
                                .map(unit -> nameIn(column, unit))))
                .distinct()
                .toList();
    }

    private double fit(Grid grid) {
        return LayoutFinder.find(grid, sheet, mapping)
                .map(layout -> layout.shared().size()
                        + (layout.isComplete() ? 2.0 : 0)
                        - layout.missing().size()
                        - (layout.isAcross() ? 1.5 : 0))
                .orElse(0.0);
    }

    private static Optional<Binding> suggest(String heading, List<Column<?>> open) {
        String folded = Names.fold(heading);
        if (HourLabel.of(Cell.of(heading)).isPresent()) {
            return Optional.empty();
        }
        for (boolean byName : List.of(true, false)) {
            for (Column<?> column : open) {
                UnitName unit = UnitName.in(heading)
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
                        && !Headings.namesOtherPriceUnit(heading, column)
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
