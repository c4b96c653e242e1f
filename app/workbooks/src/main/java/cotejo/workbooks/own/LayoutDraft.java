package cotejo.workbooks.own;

import static java.util.stream.Collectors.joining;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.Lazy;
import cotejo.rules.text.Names;
import cotejo.workbooks.cells.CellReader;
import cotejo.workbooks.cells.DateReader;
import cotejo.workbooks.cells.HourLabel;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out the layout that some lines would give if they were the headings. */
final class LayoutDraft {
    private final Grid grid;
    private final Sheet sheet;
    private final Mapping mapping;
    private final ShownHeadings shown;
    private final List<Line> heading;
    private final List<Column<?>> columns;
    private final CellReader reader;
    private final NumberedPeriods periods;
    private final Lazy<Optional<YearMonth>> month;
    private final Lazy<Map<String, Long>> lowerCounts;
    private final List<Binding> shared = new ArrayList<>();
    private final List<Binding> repeated = new ArrayList<>();
    private final SortedMap<Integer, String> unknown = new TreeMap<>();
    private final Map<List<Cell>, Layout.Group> groups = new LinkedHashMap<>();

    LayoutDraft(Grid grid, Sheet sheet, Mapping mapping, ShownHeadings shown, List<Line> heading) {
        this.shown = shown;
        this.grid = grid;
        this.sheet = sheet;
        this.mapping = mapping;
        this.heading = heading;
        this.columns = Sheets.asListed(sheet);
        this.reader = CellReader.guatemalan(grid);
        this.periods = new NumberedPeriods(heading);
        Line lower = heading.get(heading.size() - 1);
        this.month = new Lazy<>(() -> Surroundings.monthAbove(grid, heading.get(0)));
        this.lowerCounts = new Lazy<>(() -> lower.filled()
                .mapToObj(index -> lower.at(index).written())
                .collect(Collectors.groupingBy(text -> text, Collectors.counting())));
    }

    Layout layout() {
        int width = heading.stream().mapToInt(Line::width).max().orElse(0);
        SortedMap<Integer, List<Layout.Fixed>> unbound = new TreeMap<>();
        for (int index = 0; index < width; index++) {
            int at = index;
            List<Layout.Fixed> parts = partsAt(index);
            if (!parts.isEmpty()
                    && parts.stream()
                            .noneMatch(part -> mapping.ignores(part.cell().written()))
                    && !bindDirectly(parts, text -> bind(text, at))) {
                unbound.put(index, parts);
            }
        }
        bindByShownWords(unbound);
        bindDayByItsName(unbound);
        List<Column<?>> absent = absent().stream()
                .filter(column -> Sheets.canGoAcross(sheet, column))
                .toList();
        boolean stamped = absent.contains(Common.HOUR) && dayColumnHasTimes();
        List<Column<?>> across = absent.stream()
                .filter(column -> !stamped || column != Common.HOUR)
                .toList();
        unbound.forEach((index, parts) -> {
            if (parts.stream()
                            .noneMatch(part -> CodeHeadings.isTotal(part.cell().text())
                                    && !mapping.isCode(part.cell().text()))
                    && !bindAcross(parts, index, across)) {
                unknown.put(
                        index, parts.stream().map(part -> part.cell().written()).collect(joining(" ")));
            }
        });
        List<Layout.Group> found =
                groups.isEmpty() ? List.of(new Layout.Group(Map.of(), List.of())) : List.copyOf(groups.values());
        List<Column<?>> missing = absent().stream()
                .filter(column -> !stamped || column != Common.HOUR)
                .filter(column -> found.stream()
                        .anyMatch(group -> !group.fixed().containsKey(column) && !binds(group.bindings(), column)))
                .toList();
        return new Layout(sheet, heading, shared, found, stamped, unknown, missing, repeated);
    }

    /** A column that the file has under its own name is not looked for under any other. */
    private void bindByShownWords(SortedMap<Integer, List<Layout.Fixed>> unbound) {
        List<Binding> byName = List.copyOf(shared);
        unbound.entrySet()
                .removeIf(each -> bindDirectly(
                        each.getValue(),
                        text -> bindShown(text, each.getKey()).filter(binding -> !binds(byName, binding.column()))));
        shared.sort(Comparator.comparingInt(Binding::index));
    }

    /** Only with no other date, since beside one it is the day of the week. */
    private void bindDayByItsName(SortedMap<Integer, List<Layout.Fixed>> unbound) {
        unbound.entrySet().stream()
                .filter(each -> each.getValue()
                                .get(each.getValue().size() - 1)
                                .cell()
                                .folded()
                                .equals("dia")
                        && absent().contains(Common.DAY))
                .findFirst()
                .map(each -> new Binding(Common.DAY, each.getKey(), null, each.getValue()))
                .ifPresent(day -> {
                    shared.add(day);
                    unbound.remove(day.index());
                });
    }

    /** The heading cells over a column. An upper heading that is not repeated holds until the next one. */
    private List<Layout.Fixed> partsAt(int index) {
        List<Layout.Fixed> parts = new ArrayList<>();
        for (Line line : heading) {
            int from = index;
            boolean spans = heading.size() == 2
                    && line == heading.get(0)
                    && !heading.get(1).at(index).isBlank();
            while (spans
                    && from > 0
                    && grid.shownAt(line, from).isBlank()
                    && !heading.get(1).at(from - 1).isBlank()) {
                from--;
            }
            Cell cell = grid.shownAt(line, from);
            if (!cell.isBlank() && parts.stream().noneMatch(part -> part.cell().equals(cell))) {
                parts.add(new Layout.Fixed(cell, grid.origin(line.row(), from)));
            }
        }
        return parts;
    }

    private boolean bindDirectly(List<Layout.Fixed> parts, Function<String, Optional<Binding>> binder) {
        List<String> texts = parts.stream().map(part -> part.cell().written()).toList();
        String upper = texts.get(0);
        String lower = texts.get(texts.size() - 1);
        // The lower heading alone is enough, unless the upper one may be a code or an hour that tells its repeats
        // apart.
        Optional<Binding> binding = (texts.size() == 1
                        ? Stream.of(upper)
                        : Stream.of(
                                upper + " " + lower,
                                upper + " (" + lower + ")",
                                Headings.isUnit(lower) && Names.fold(upper).endsWith(Names.fold(lower)) ? upper : "",
                                isRepeated(lower) ? "" : lower))
                .flatMap(text -> binder.apply(text).stream())
                .findFirst();
        binding.ifPresent(found -> (binds(shared, found.column()) ? repeated : shared).add(found.under(parts)));
        return binding.isPresent();
    }

    private boolean bindAcross(List<Layout.Fixed> parts, int index, List<Column<?>> across) {
        Map<Column<?>, Layout.Fixed> fixed = new LinkedHashMap<>();
        List<Column<?>> values = absent().stream()
                .filter(column -> column != Common.HOUR && !sheet.key().contains(column))
                .toList();
        Binding value = null;
        for (Layout.Fixed part : parts) {
            Optional<Binding> named = bind(part.cell().written(), index)
                    .or(() -> bindShown(part.cell().written(), index))
                    .filter(binding -> !sheet.key().contains(binding.column()));
            if (named.isPresent()) {
                value = named.get();
            } else if (!part.cell().isText() || !Headings.isUnit(part.cell().text())) {
                Layout.Fixed bare = part.cell().isText()
                        ? new Layout.Fixed(
                                Cell.of(Headings.withoutUnit(part.cell().text())), part.origin())
                        : part;
                Layout.Fixed asHour = new Layout.Fixed(periods.asHour(bare.cell()), bare.origin());
                across.stream()
                        .filter(column -> !fixed.containsKey(column)
                                && suits((column == Common.HOUR ? asHour : bare).cell(), column, across)
                                && !isOtherQuantity(part, column))
                        .findFirst()
                        .ifPresent(column -> fixed.put(column, column == Common.HOUR ? asHour : bare));
            }
        }
        if (across.isEmpty()
                || values.isEmpty()
                || fixed.size() < across.size()
                || (value == null && values.size() > 1)) {
            return false;
        }
        Binding binding = (value != null ? value : new Binding(values.get(0), index, null)).under(parts);
        List<Cell> identity = fixed.values().stream().map(Layout.Fixed::cell).toList();
        List<Binding> bindings = groups.computeIfAbsent(identity, key -> new Layout.Group(fixed, new ArrayList<>()))
                .bindings();
        (binds(bindings, binding.column()) ? repeated : bindings).add(binding);
        return true;
    }

    private boolean suits(Cell cell, Column<?> column, List<Column<?>> across) {
        if (column == Common.HOUR) {
            return HourLabel.of(cell).isPresent();
        } else if (column == Common.DAY) {
            return dateTimeOf(cell).isPresent() || (!across.contains(Common.HOUR) && isDayOfTheMonth(cell));
        }
        return cell.isText() || cell.kind() == Cell.Kind.NUMBER;
    }

    /** With no month in sight, days are known by running to the end of one; the reading then asks which. */
    private boolean isDayOfTheMonth(Cell cell) {
        return DateReader.isDayNumber(cell) && (month.get().isPresent() || periods.areDays());
    }

    private boolean isOtherQuantity(Layout.Fixed part, Column<?> column) {
        String text = part.cell().text();
        return (column == Units.UNIT || column == Participants.PARTICIPANT)
                && part.cell().isText()
                && !mapping.isCode(Headings.withoutUnit(text))
                && CodeHeadings.namesAValue(text);
    }

    private boolean dayColumnHasTimes() {
        return shared.stream()
                .filter(binding -> binding.column() == Common.DAY)
                .anyMatch(binding -> grid.lines().stream()
                        .limit(5_000)
                        .flatMap(line -> dateTimeOf(line.at(binding.index())).stream())
                        .anyMatch(time -> !time.toLocalTime().equals(LocalTime.MIDNIGHT)));
    }

    private Optional<LocalDateTime> dateTimeOf(Cell cell) {
        try {
            return Optional.of(reader.dateTime(cell));
        } catch (BadValue e) {
            return Optional.empty();
        }
    }

    private boolean isRepeated(String lower) {
        return lowerCounts.get().getOrDefault(lower, 0L) > 1;
    }

    /** To map a heading to a column by that column's own name says which it is, and nothing of its unit. */
    private Optional<Binding> bind(String text, int index) {
        String name = mapping.rename(text);
        return text.isEmpty()
                ? Optional.empty()
                : Headings.bind(name, index, columns)
                        .map(binding -> !Names.fold(name).equals(Names.fold(text))
                                        && name.equals(binding.column().name())
                                ? new Binding(binding.column(), index, null)
                                : binding);
    }

    private Optional<Binding> bindShown(String text, int index) {
        return text.isEmpty() || mapping.isCode(text)
                ? Optional.empty()
                : shown.bind(mapping.rename(text), index, columns);
    }

    private List<Column<?>> absent() {
        return columns.stream()
                .filter(column -> column.isRequired()
                        && !binds(shared, column)
                        && mapping.constant(column).isEmpty())
                .toList();
    }

    private static boolean binds(List<Binding> bindings, Column<?> column) {
        return bindings.stream().anyMatch(binding -> binding.column() == column);
    }
}
