package cotejo.rules.history;

import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeStates;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ProgrammeState;
import cotejo.rules.market.Technology;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that one daily programme says of the plant that heads one of its columns. */
record PlantDay(Unit plant, Row generation, @Nullable Row limits, List<Row> states, ListedOutages listed) {
    /** Cuts the day so that every moment counts once. A period whose cell is empty gets no spell. */
    List<Spell> spells() {
        List<LocalDateTime> cuts = cuts();
        List<Spell> spells = new ArrayList<>();
        for (int index = 0; index + 1 < cuts.size(); index++) {
            LocalDateTime from = cuts.get(index);
            Row state = states.stream()
                    .filter(row -> !from.isBefore(row.get(Common.START)) && from.isBefore(endOf(row)))
                    .findFirst()
                    .orElse(null);
            double power = profile().value(periodAt(from));
            if (state != null || !Double.isNaN(power)) {
                ListedOutages outages = listed.at(from);
                Condition condition =
                        condition(state == null ? null : state.get(ProgrammeStates.STATE), power, outages);
                spells.add(new Spell(
                        this,
                        from,
                        cuts.get(index + 1),
                        condition,
                        state,
                        condition.isAvailable() ? outages.partial() : outages));
            }
        }
        return spells;
    }

    /** The first and the last cell of the plant's column between two moments. */
    List<Step> cells(LocalDateTime from, LocalDateTime until) {
        return Stream.of(periodAt(from), periodAt(until.minusNanos(1)))
                .distinct()
                .<Step>map(period -> generation.figure(ProgrammeGeneration.POWER, period))
                .toList();
    }

    Quantity maximum() {
        return plant.figure(Units.MAXIMUM_POWER);
    }

    /** The column says whether the plant is out. The list says why, where it has the whole plant out. */
    private Condition condition(@Nullable ProgrammeState state, double power, ListedOutages outages) {
        if (!maximum().exceeds(0)) {
            return Condition.NOT_COUNTED;
        } else if (state == null) {
            return power > 0 ? Condition.RUNNING : cause(outages, Condition.STANDING_BY);
        }
        return switch (state) {
            case AVAILABLE, FAST_RESERVE -> Condition.STANDING_BY;
            case MAINTENANCE -> cause(outages, Condition.MAINTENANCE);
            case UNAVAILABLE -> cause(outages, mayLackItsResource() ? Condition.UNCLEAR : Condition.FORCED);
            case FUTURE, TESTING, EXTERNAL_CAUSE -> Condition.NOT_COUNTED;
        };
    }

    private static Condition cause(ListedOutages outages, Condition otherwise) {
        return outages.forced().isWhole()
                ? Condition.FORCED
                : outages.programmed().isWhole() ? Condition.MAINTENANCE : otherwise;
    }

    private boolean mayLackItsResource() {
        return plant.find(Units.TECHNOLOGY)
                .map(EnumSet.of(Technology.WIND, Technology.SOLAR, Technology.HYBRID)::contains)
                .orElse(true);
    }

    private List<LocalDateTime> cuts() {
        LocalDateTime start = midnight();
        LocalDateTime end = start.plusDays(1);
        NavigableSet<LocalDateTime> cuts = new TreeSet<>(List.of(start, end));
        Profile profile = profile();
        for (int period = 1; period < profile.size(); period++) {
            if (profile.has(period) != profile.has(period - 1)
                    || (profile.value(period) > 0) != (profile.value(period - 1) > 0)) {
                cuts.add(start.plusMinutes(profile.intervals().get(period).start()));
            }
        }
        states.forEach(row -> Collections.addAll(cuts, row.get(Common.START), endOf(row)));
        listed.rows().forEach(row -> Collections.addAll(cuts, ListedOutages.start(row), ListedOutages.end(row)));
        return List.copyOf(cuts.subSet(start, true, end, true));
    }

    private int periodAt(LocalDateTime time) {
        int minute = time.toLocalTime().toSecondOfDay() / 60;
        List<Interval> intervals = profile().intervals();
        int period = 0;
        while (period + 1 < intervals.size() && intervals.get(period).end() <= minute) {
            period++;
        }
        return period;
    }

    private LocalDateTime endOf(Row state) {
        return state.find(Common.END).orElseGet(() -> midnight().plusDays(1));
    }

    private LocalDateTime midnight() {
        return generation.get(Common.DAY).atStartOfDay();
    }

    private Profile profile() {
        return generation.get(ProgrammeGeneration.POWER);
    }
}
