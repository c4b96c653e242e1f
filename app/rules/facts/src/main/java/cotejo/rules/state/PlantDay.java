package cotejo.rules.state;

import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.history.UnitEvent;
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

/**
 * All that one daily programme says of the plant that heads one of its columns.
 *
 * @param out what takes all of the plant at some time of the day, the prevailing first
 */
record PlantDay(
        Unit plant, Row generation, @Nullable Row limits, List<Row> states, ListedOutages listed, List<UnitEvent> out) {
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
                ProgrammeState shown = state == null ? null : state.get(ProgrammeStates.STATE);
                boolean running = shown == null && power > 0;
                UnitEvent cause = out.stream()
                        .filter(event -> event.covers(from) && !isBelied(event, shown, running))
                        .findFirst()
                        .orElse(null);
                spells.add(new Spell(
                        this,
                        from,
                        cuts.get(index + 1),
                        condition(shown, running, cause),
                        state,
                        listed.at(from).partial(),
                        cause));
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

    /** A list keeps an outage for days after the plant is back, and a plant that generates is available (NCC-2 2.4.10 a). */
    private static boolean isBelied(UnitEvent event, @Nullable ProgrammeState state, boolean running) {
        boolean onOffer = state == ProgrammeState.AVAILABLE || state == ProgrammeState.FAST_RESERVE;
        return event.kind() == UnitEvent.Kind.PROGRAMME_LIST
                ? running || onOffer
                : event.kind() == UnitEvent.Kind.DECLARATION && running;
    }

    private Condition condition(@Nullable ProgrammeState state, boolean running, @Nullable UnitEvent cause) {
        if (!maximum().exceeds(0)
                || state == ProgrammeState.FUTURE
                || state == ProgrammeState.TESTING
                || state == ProgrammeState.EXTERNAL_CAUSE) {
            return Condition.NOT_COUNTED;
        } else if (cause == null) {
            return running ? Condition.RUNNING : Condition.STANDING_BY;
        } else if (cause.kind() == UnitEvent.Kind.PROGRAMME_STATE
                && state == ProgrammeState.UNAVAILABLE
                && mayLackItsResource()) {
            return Condition.UNCLEAR;
        }
        return switch (cause.type()) {
            case FORCED, DERATING -> Condition.FORCED;
            case MAINTENANCE -> Condition.MAINTENANCE;
            case EXTERNAL -> Condition.NOT_COUNTED;
        };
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
        out.forEach(event -> Collections.addAll(cuts, event.from(), event.until()));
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
