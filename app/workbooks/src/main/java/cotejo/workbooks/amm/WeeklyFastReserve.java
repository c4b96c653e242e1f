package cotejo.workbooks.amm;

import static java.util.stream.Collectors.toSet;

import cotejo.rules.inputs.ProgrammeRraList;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.Grid;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The weekly sheet RRa: the need, the units selected day by day, and under them those left waiting. */
final class WeeklyFastReserve {
    private static final Pattern NEED = Pattern.compile(":\\s*(\\d+(?:\\.\\d+)?)\\s*MW\\s*$");

    private WeeklyFastReserve() {}

    static void read(Grid grid, WeekDays week, Published published) throws Refusal {
        GridPlace title = GridPlace.where(grid, label -> label.startsWith("rranecesaria")).stream()
                .findFirst()
                .orElseThrow(() -> GridPlace.lacks(grid, "RRa NECESARIA"));
        Matcher need = NEED.matcher(title.text());
        if (need.find()) {
            published.add(published
                    .row(RraNeeds.SHEET)
                    .set(
                            RraNeeds.POWER,
                            new BigDecimal(need.group(1)).movePointRight(3).doubleValue(),
                            title.origin()));
        } else {
            published
                    .report()
                    .notice(title.problem(Message.of("amm.leftEmpty")
                            .with("cause", Message.of("bad.number").with("value", title.text()))));
        }
        List<GridPlace> lists = GridPlace.labelled(grid, "UNIDAD");
        for (GridPlace heading : lists) {
            GridPlace power = heading.requireRightwards("potencia");
            GridPlace factor = heading.requireRightwards("fpon");
            List<GridPlace> units = heading.listBelow().stream()
                    .takeWhile(unit -> !unit.text().contains(" "))
                    .toList();
            for (GridPlace day : week.among(WeeklyProgramme.daysFrom(heading))) {
                // A day's column names the units that are in that list on that day.
                Set<String> named =
                        units.stream().map(unit -> day.inRow(unit.row()).text()).collect(toSet());
                for (GridPlace unit : units.stream()
                        .filter(each -> named.contains(each.text()))
                        .toList()) {
                    Row.Builder row = published
                            .row(ProgrammeRraList.SHEET, day.date().orElseThrow(), day.origin())
                            .set(Units.UNIT, new UnitCode(unit.text()), unit.origin())
                            .set(
                                    ProgrammeRraList.SELECTED,
                                    heading.equals(lists.get(0)),
                                    day.inRow(unit.row()).origin());
                    published.set(row, ProgrammeRraList.POWER, power.inRow(unit.row()));
                    published.addDescriptive(
                            published.set(row, ProgrammeRraList.FACTOR, factor.inRow(unit.row())), unit);
                }
            }
        }
    }
}
