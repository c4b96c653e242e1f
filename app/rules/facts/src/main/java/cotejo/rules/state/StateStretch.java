package cotejo.rules.state;

import static java.util.Objects.requireNonNull;

import cotejo.rules.history.UnitEvent;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;

/** A time during which one event prevails over any others of a unit. */
public record StateStretch(UnitEvent event, LocalDateTime from, LocalDateTime until) {

    /** Cuts events to a window so that every moment counts once. {@code prevailing} chooses among those in force, which come in order. */
    static List<StateStretch> of(
            List<UnitEvent> all,
            LocalDateTime from,
            LocalDateTime until,
            Function<List<UnitEvent>, Optional<UnitEvent>> prevailing) {
        List<UnitEvent> events = all.stream()
                .filter(event -> event.touches(from, until))
                .sorted(UnitEvent.PRECEDENCE)
                .toList();
        if (events.isEmpty()) {
            return List.of();
        }
        NavigableSet<LocalDateTime> edges = new TreeSet<>(List.of(from, until));
        events.forEach(event -> Collections.addAll(edges, event.from(), event.until()));
        List<StateStretch> stretches = new ArrayList<>();
        for (LocalDateTime start : edges.subSet(from, until)) {
            prevailing
                    .apply(events.stream().filter(event -> event.covers(start)).toList())
                    .ifPresent(event -> {
                        int last = stretches.size() - 1;
                        boolean continues = last >= 0
                                && stretches.get(last).event.equals(event)
                                && stretches.get(last).until.equals(start);
                        stretches.add(new StateStretch(
                                event,
                                continues ? stretches.remove(last).from : start,
                                requireNonNull(edges.higher(start))));
                    });
        }
        return stretches;
    }
}
