package cotejo.workbooks.amm;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.ProgrammeForced;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ForcedCause;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Clock;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The list of forced generation under the prices. A plant's later stretches follow on rows of their own. */
final class ForcedList {
    private static final Map<String, ForcedCause> CAUSES = Map.of(
            "requerimientoderro",
            ForcedCause.RESERVE,
            "requerimientopropio",
            ForcedCause.OWN_REQUEST,
            "arranqueyparada",
            ForcedCause.START_STOP,
            "seguridad",
            ForcedCause.SECURITY,
            "exportacion",
            ForcedCause.EXPORT);

    private final Published published;
    private final Roster roster;
    private final Map<UnitHour, Map<ForcedCause, Row.Builder>> hours = new LinkedHashMap<>();

    private record UnitHour(UnitCode unit, int hour) {}

    ForcedList(Published published, Roster roster) {
        this.published = published;
        this.roster = roster;
    }

    void read(Grid grid) {
        for (GridPlace heading : GridPlace.labelled(grid, "PLANTA")) {
            Optional<GridPlace> motive = heading.rightwards("motivo"::equals);
            Optional<GridPlace> times = heading.rightwards("horario"::equals);
            if (motive.isPresent() && times.isPresent()) {
                read(heading, motive.get(), times.get());
            }
        }
        Map<UnitCode, List<Integer>> contested = new TreeMap<>();
        hours.forEach((when, causes) -> {
            if (causes.size() == 1) {
                causes.values().forEach(published::add);
            } else {
                contested
                        .computeIfAbsent(when.unit(), absent -> new ArrayList<>())
                        .add(when.hour());
            }
        });
        contested.forEach((unit, list) -> published
                .report()
                .notice(grid.problem(
                        Message.of("amm.twoCauses").with("unit", unit).with("hours", list))));
    }

    private void read(GridPlace heading, GridPlace motive, GridPlace times) {
        int entry = -1;
        for (Line line : heading.grid().lines()) {
            int row = line.row();
            if (row <= heading.row()) {
                continue;
            }
            entry = heading.inRow(row).cell().isText() ? row : entry;
            GridPlace from = times.inRow(row);
            if (entry >= 0 && (from.cell().isText() || from.cell().isNumeric())) {
                int start = Clock.minutes(from.cell()).orElse(Interval.MINUTES_PER_DAY);
                int end = Periods.endOf(from.right(1)).orElse(0);
                if (end > start && motive.inRow(entry).cell().isText()) {
                    add(
                            heading,
                            entry,
                            motive.inRow(entry),
                            from,
                            new Interval(start % 15 == 1 ? start - 1 : start, end));
                } else {
                    published.report().notice(from.problem(Message.of("amm.badForced")));
                }
            }
        }
    }

    private void add(GridPlace heading, int entry, GridPlace motive, GridPlace from, Interval stretch) {
        GridPlace plant = heading.inRow(entry);
        Optional<UnitCode> unit = roster.named(plant.text());
        Row.Builder row = published
                .row(ProgrammeForced.SHEET)
                .set(ProgrammeForced.PLANT, plant.text(), plant.origin())
                .set(ProgrammeForced.MOTIVE, motive.text(), motive.origin())
                .set(Common.START, published.at(stretch.start()), from.origin())
                .set(Common.END, published.at(stretch.end()), from.right(1).origin())
                .set(ProgrammeForced.UNIT, unit.orElse(null), plant.origin());
        heading.rightwards(label -> label.startsWith("costovariable"))
                .map(cost -> cost.inRow(from.row()))
                .filter(cost -> cost.cell().isNumeric())
                .ifPresent(cost -> published.set(row, ProgrammeForced.COST, cost));
        heading.rightwards(label -> label.startsWith("sobrecosto"))
                .map(payer -> payer.inRow(entry))
                .filter(payer -> payer.cell().isText())
                .ifPresent(payer -> row.set(ProgrammeForced.CHARGED_TO, payer.text(), payer.origin()));
        published.addDescriptive(row, from);

        Optional<ForcedCause> cause = CAUSES.entrySet().stream()
                .filter(known -> motive.folded().contains(known.getKey()))
                .map(Map.Entry::getValue)
                .min(Comparator.naturalOrder());
        if (unit.isEmpty() || cause.isEmpty()) {
            published
                    .report()
                    .notice((unit.isEmpty() ? plant : motive)
                            .problem(Message.of("amm.unmatchedForced")
                                    .with("value", (unit.isEmpty() ? plant : motive).text())));
            return;
        }
        for (int hour = stretch.start() / 60 + 1; (hour - 1) * 60 < stretch.end(); hour++) {
            hours.computeIfAbsent(new UnitHour(unit.get(), hour), absent -> new EnumMap<>(ForcedCause.class))
                    .put(
                            cause.get(),
                            published
                                    .row(ForcedGeneration.SHEET)
                                    .set(Common.HOUR, hour, from.origin())
                                    .set(Units.UNIT, unit.get(), plant.origin())
                                    .set(ForcedGeneration.CAUSE, cause.get(), motive.origin()));
        }
    }
}
