package cotejo.workbooks.amm;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Clock;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.lang3.StringUtils;

/**
 * The report's list of outages: unit, reason, when it went out and when it came back. Its headings are not known, so it
 * is found by its reasons. The remarks after it may name people, and are neither kept nor quoted.
 */
final class RealOutages {
    private final Published published;
    /** 1 where a date and its time share a cell, and 2 where each has its own. */
    private final int width;

    private final Map<RowKey, Row> outages = new LinkedHashMap<>();

    private RealOutages(Published published, int width) {
        this.published = published;
        this.width = width;
    }

    static void read(Grid grid, Published published) throws Refusal {
        GridPlace first = GridPlace.where(grid, label -> true).stream()
                .filter(spot -> spot.right(-1).cell().isText()
                        && spot.moment().isEmpty()
                        && spot.right(1).moment().isPresent())
                .min(Comparator.comparing(spot -> OutageReason.of(spot).isEmpty()))
                .orElse(null);
        if (first == null) {
            requireNoEntries(grid);
            return;
        }
        List<GridPlace> reasons = grid.lines().stream()
                .map(line -> first.inRow(line.row()))
                .filter(reason -> isEntry(reason, first))
                .toList();
        boolean apart = reasons.stream()
                .anyMatch(reason -> Clock.minutes(reason.right(2).cell()).isPresent());
        RealOutages list = new RealOutages(published, apart ? 2 : 1);
        for (GridPlace reason : reasons) {
            list.add(reason);
        }
        list.outages.values().forEach(row -> published.add(row.toBuilder()));
        list.tell(grid, OutageType.DERATING, "post.deratings");
        list.tell(grid, OutageType.EXTERNAL, "post.external");
    }

    /** A list in another order must not pass for a day with no outages. */
    private static void requireNoEntries(Grid grid) throws Refusal {
        for (Line line : grid.lines()) {
            List<GridPlace> cells = new GridPlace(grid, line.row(), 0).rightwards();
            if (cells.size() > 2
                    && cells.stream()
                            .anyMatch(spot -> spot.moment().isPresent()
                                    || OutageReason.of(spot).isPresent())) {
                throw new Refusal(List.of(cells.get(0).problem(Message.of("post.outageLayout"))));
            }
        }
    }

    /** Titles, headings and footnotes are not. */
    private static boolean isEntry(GridPlace reason, GridPlace first) {
        boolean named = !reason.right(-1).cell().isBlank();
        boolean dated = reason.right(1).moment().isPresent();
        return (OutageReason.of(reason).isPresent() && (named || dated))
                || (dated
                        && (reason.row() > first.row()
                                || (named && !reason.cell().isBlank())));
    }

    private void add(GridPlace reason) throws Refusal {
        GridPlace unit = reason.right(-1);
        GridPlace out = reason.right(1);
        GridPlace back = out.right(width);
        boolean misplaced = OutageReason.of(reason).isEmpty()
                && unit.inColumn(0).rightwards().stream()
                        .anyMatch(spot -> spot.column() < reason.column()
                                && OutageReason.of(spot).isPresent());
        if (misplaced
                || !unit.cell().isText()
                || back.right(width).rightwards().stream()
                        .anyMatch(spot -> back.cell().isBlank() && spot.moment().isPresent())) {
            throw new Refusal(List.of(unit.problem(Message.of("post.outageLayout"))));
        }
        OutageType type = OutageReason.of(reason)
                .orElseThrow(() -> new Refusal(List.of(reason.problem(
                        Message.of("post.unknownReason").with("value", StringUtils.abbreviate(reason.text(), 40))))));
        boolean open = back.cell().isBlank() && back.right(width - 1).cell().isBlank();
        Row row = published
                .row(Outages.SHEET, unit)
                .set(Outages.TYPE, type, reason.origin())
                .set(Common.START, momentAt(out), out.origin())
                .set(Common.END, open ? null : momentAt(back), back.origin())
                .build();
        List<Problem> problems = Outages.SHEET.problemsOf(row);
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
        // Two reasons of one type may begin together, and the unit is then out for as long as either lasts.
        outages.merge(row.key(), row, (one, other) -> {
            published.report().notice(unit.problem(Message.of("post.sameOutage").with("key", other)));
            return endOf(other).isAfter(endOf(one)) ? other : one;
        });
    }

    private LocalDateTime momentAt(GridPlace date) throws Refusal {
        OptionalInt minutes = Clock.minutes(date.right(1).cell());
        Optional<LocalDateTime> moment = width == 1
                ? date.moment()
                        .filter(time -> !date.cell().isText() || date.text().contains(":"))
                : date.moment()
                        .filter(day -> minutes.isPresent() && day.toLocalTime().equals(LocalTime.MIDNIGHT))
                        .map(day -> day.plusMinutes(minutes.getAsInt()));
        return moment.orElseThrow(() -> new Refusal(List.of(date.problem(Message.of("post.noMoment")))));
    }

    private static LocalDateTime endOf(Row outage) {
        return outage.find(Common.END).orElse(LocalDateTime.MAX);
    }

    private void tell(Grid grid, OutageType type, String key) {
        List<UnitCode> units = outages.values().stream()
                .filter(row -> row.get(Outages.TYPE) == type)
                .map(row -> row.get(Units.UNIT))
                .distinct()
                .toList();
        if (!units.isEmpty()) {
            published.report().notice(grid.problem(Message.of(key).with("units", units)));
        }
    }
}
