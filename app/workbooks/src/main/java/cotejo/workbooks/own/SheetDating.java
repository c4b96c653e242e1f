package cotejo.workbooks.own;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.DateReader;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.cells.Zones;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What a sheet says of all its dates: the clock that they are by, and the month of days that are only numbered. */
final class SheetDating {
    private SheetDating() {}

    static UnaryOperator<DateReader> of(Grid grid, Layout layout, List<Line> data, Surroundings around, Report report) {
        Binding day = layout.shared(Common.DAY).orElse(null);
        boolean numbered = day != null
                ? !data.isEmpty() && DateReader.isDayNumber(data.get(0).at(day.index()))
                : layout.fixed(Common.DAY).anyMatch(each -> DateReader.isDayNumber(each.cell()));
        YearMonth month = numbered ? around.month().orElse(null) : null;
        if (month != null) {
            report.notice(grid.problem(Message.of("read.daysOfMonth").with("month", month)));
        } else if (numbered) {
            report.refuse(grid.problem(Message.of("read.whichMonth")));
        }
        ZoneOffset zone = zone(grid, layout, data, around, report);
        return dates -> dates.under(zone, month);
    }

    private static ZoneOffset zone(Grid grid, Layout layout, List<Line> data, Surroundings around, Report report) {
        if (Sheets.asListed(layout.sheet()).stream()
                .noneMatch(column -> column == Common.HOUR || column.type().kind() == ValueType.Kind.DATE_TIME)) {
            return Zones.MARKET;
        }
        Set<String> seen = new HashSet<>();
        List<Clue> clues = Stream.of(
                        layout.bindings().stream()
                                .flatMap(binding -> binding.headings().stream())
                                .map(part -> new Clue(part.cell().text(), part.origin(), false)),
                        around.all(),
                        layout.unbound(data).stream()
                                .flatMap(index -> data.stream()
                                        .filter(line -> line.isTextAt(index)
                                                && line.at(index).text().matches("(UTC|GMT).{0,7}"))
                                        .map(line -> new Clue(
                                                line.at(index).text(), grid.origin(line.row(), index), false))))
                .flatMap(each -> each)
                .filter(clue -> seen.add(clue.text()))
                .toList();
        Map<ZoneOffset, Clue> named = new LinkedHashMap<>();
        for (Clue clue : clues) {
            try {
                Zones.in(clue.text()).forEach(zone -> named.putIfAbsent(zone, clue));
            } catch (BadValue e) {
                report.refuse(new Problem(clue.origin(), e.reason()));
            }
        }
        List<ZoneOffset> zones = List.copyOf(named.keySet());
        List<Clue> places = List.copyOf(named.values());
        if (zones.size() > 1) {
            report.refuse(new Problem(
                    places.get(0).origin(),
                    Message.of("read.unitsDisagree")
                            .with("unit", Zones.name(zones.get(0)))
                            .with("other", Zones.name(zones.get(1)))
                            .with("place", places.get(1).place())));
        } else if (zones.size() == 1 && !zones.contains(Zones.MARKET)) {
            report.notice(new Problem(
                    places.get(0).origin(), Message.of("read.zoneConverted").with("zone", Zones.name(zones.get(0)))));
            return zones.get(0);
        }
        return Zones.MARKET;
    }
}
