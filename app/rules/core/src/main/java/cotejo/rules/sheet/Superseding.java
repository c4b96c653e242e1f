package cotejo.rules.sheet;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a case's later publications take from the earlier ones.
 *
 * @param redispatched the days for which each redispatch has any row
 * @param lastReport the day of the last post-dispatch report
 */
record Superseding(
        NavigableMap<Publication, Set<LocalDate>> redispatched,
        @Nullable LocalDate lastReport) {
    static final Superseding NONE = new Superseding(Collections.emptyNavigableMap(), null);

    /**
     * The part of that which bears on one section.
     *
     * @param lost the days that each of its weekly programmes and redispatches has lost to a later one
     * @param lastReport {@link LocalDate#MIN} where it has reports but no events that a later report could end
     */
    record Hiding(
            SortedMap<Publication, NavigableSet<LocalDate>> lost,
            @Nullable LocalDate lastReport) {
        static final Hiding NONE = new Hiding(Collections.emptySortedMap(), null);

        boolean isNone() {
            return lost.isEmpty() && lastReport == null;
        }

        boolean dropsDays() {
            return !lost.isEmpty();
        }

        /** A row that is cut may begin later. */
        Reach moved(Reach stored) {
            return dropsDays()
                    ? new Reach(stored.firstStart(), Math.max(stored.lastStart(), stored.end()), stored.end())
                    : stored;
        }

        List<Row> shown(List<Row> stored) {
            List<Row> rows = dropsDays() ? RedispatchedDays.takenFrom(stored, lost) : stored;
            return lastReport == null ? rows : ReportedRows.once(rows, lastReport);
        }
    }

    /** {@code shelves} are all of the case's. */
    static Superseding of(Set<Publication> published, Supplier<Stream<Shelf>> shelves) {
        NavigableMap<Publication, Set<LocalDate>> redispatched = new TreeMap<>();
        if (published.stream().anyMatch(each -> each.kind() == Publication.Kind.REDISPATCH)) {
            shelves.get().forEach(shelf -> {
                Publication publication = shelf.place().publication();
                if (publication != null && publication.kind() == Publication.Kind.REDISPATCH) {
                    daysOf(shelf)
                            .forEach(day -> redispatched
                                    .computeIfAbsent(publication, absent -> new HashSet<>())
                                    .add(day));
                }
            });
        }
        return new Superseding(
                redispatched,
                published.stream()
                        .filter(each -> each.kind() == Publication.Kind.POST_DISPATCH)
                        .map(Publication::date)
                        .max(Comparator.naturalOrder())
                        .orElse(null));
    }

    private static Stream<LocalDate> daysOf(Shelf shelf) {
        LocalDate day = shelf.place().day();
        if (day != null) {
            return shelf.isEmpty() ? Stream.empty() : Stream.of(day);
        }
        return Dating.DAY.isIn(shelf.blocks().get(0).sheet())
                ? shelf.rows().stream().flatMap(row -> Dating.DAY.dayOf(row).stream())
                : Stream.empty();
    }

    static boolean isReport(Shelf shelf) {
        Publication publication = shelf.place().publication();
        return publication != null && publication.kind() == Publication.Kind.POST_DISPATCH;
    }

    Hiding over(Sheet sheet, List<Shelf> shelves) {
        if (redispatched.isEmpty() && lastReport == null) {
            return Hiding.NONE;
        }
        SortedMap<Publication, NavigableSet<LocalDate>> lost = new TreeMap<>();
        for (Shelf shelf : shelves) {
            Publication publication = shelf.place().publication();
            if (publication != null && RedispatchedDays.canLoseDays(publication, sheet)) {
                NavigableSet<LocalDate> days =
                        givenAfter(publication, isWithinItsReach(sheet) ? shelf.reach() : Reach.ALWAYS);
                if (!days.isEmpty()) {
                    lost.put(publication, days);
                }
            }
        }
        boolean reported = lastReport != null && shelves.stream().anyMatch(Superseding::isReport);
        return new Hiding(lost, !reported ? null : Dating.START.isIn(sheet) ? lastReport : LocalDate.MIN);
    }

    /** Whether the days that a row can lose are those of its reach. */
    private static boolean isWithinItsReach(Sheet sheet) {
        return sheet.isDaily() ? !Dating.UNTIL.isIn(sheet) : !Dating.DAY.isIn(sheet);
    }

    private NavigableSet<LocalDate> givenAfter(Publication publication, Reach reach) {
        NavigableSet<LocalDate> days = new TreeSet<>();
        for (Set<LocalDate> given : redispatched.tailMap(publication, false).values()) {
            for (LocalDate day : given) {
                if (Reach.number(day) >= reach.firstStart() && Reach.number(day) <= reach.end()) {
                    days.add(day);
                }
            }
        }
        return days;
    }
}
