package cotejo.rules.sheet;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Which of a sheet's rows are wanted. Only the blocks that may hold them are read, so a day costs a day however long the case is. */
public final class Scope {
    public static final Scope ALL = new Scope(Kind.ALL, Integer.MIN_VALUE, Integer.MAX_VALUE);

    /** The rows of no publication. */
    public static final Scope OWN = new Scope(Kind.OWN, Integer.MIN_VALUE, Integer.MAX_VALUE);

    /** The user's own rows, and those of the post-dispatch reports. */
    public static final Scope UNPROGRAMMED = new Scope(Kind.UNPROGRAMMED, Integer.MIN_VALUE, Integer.MAX_VALUE);

    /** At least the earliest row, of each rank, with each combination of {@link Row#codes}, superseded or not. */
    public static final Scope ROSTER = new Scope(Kind.ROSTER, Integer.MIN_VALUE, Integer.MAX_VALUE);

    /** A week's programme is named by its first day. */
    private static final int DAYS_AFTER_A_PUBLICATION = 6;

    private final Kind kind;
    private final int first;
    private final int last;

    enum Kind {
        ALL,
        OWN,
        UNPROGRAMMED,
        ROSTER,
        TOUCHING,
        STARTING,
        PROGRAMMES,
        GIVEN_FOR,
        IN_FORCE
    }

    Scope(Kind kind, int first, int last) {
        this.kind = kind;
        this.first = first;
        this.last = last;
    }

    /** The rows of those days, the events that touch them, and the rows whose {@code desde} and {@code hasta} do. */
    public static Scope touching(LocalDate first, LocalDate last) {
        return new Scope(Kind.TOUCHING, Reach.number(first), Reach.number(last));
    }

    /** The rows whose day, {@code desde} or {@code inicio} is one of them. */
    public static Scope starting(LocalDate first, LocalDate last) {
        return new Scope(Kind.STARTING, Reach.number(first), Reach.number(last));
    }

    /** Those of {@link #UNPROGRAMMED}, less any of another day. */
    public static Scope unprogrammed(LocalDate first, LocalDate last) {
        return new Scope(Kind.UNPROGRAMMED, Reach.number(first), Reach.number(last));
    }

    /** The rows of the daily programmes of those days. */
    public static Scope ofProgrammes(LocalDate first, LocalDate last) {
        return new Scope(Kind.PROGRAMMES, Reach.number(first), Reach.number(last));
    }

    /** The rows of those days or of their publications, and the user's own that have no day. */
    public static Scope givenFor(LocalDate first, LocalDate last) {
        return new Scope(Kind.GIVEN_FOR, Reach.number(first), Reach.number(last));
    }

    static Scope inForce(LocalDate day) {
        return new Scope(Kind.IN_FORCE, Reach.number(day), Reach.number(day));
    }

    Kind kind() {
        return kind;
    }

    int first() {
        return first;
    }

    int last() {
        return last;
    }

    /** One of the same kind that has the days of both. */
    Scope and(Scope other) {
        return new Scope(kind, Math.min(first, other.first), Math.max(last, other.last));
    }

    boolean mayBeIn(Section section) {
        if (isByReach()) {
            return meets(section.reach());
        }
        for (Shelf shelf : section.shelves()) {
            if (has(shelf.place())) {
                return true;
            }
        }
        return false;
    }

    boolean has(Row row) {
        return isByReach() ? meets(Reach.of(row)) : has(Place.of(row));
    }

    boolean isByReach() {
        return kind == Kind.TOUCHING || kind == Kind.STARTING;
    }

    private boolean meets(Reach reach) {
        return reach.firstStart() <= last && (kind == Kind.TOUCHING ? reach.end() : reach.lastStart()) >= first;
    }

    boolean has(Place place) {
        Publication publication = place.publication();
        return switch (kind) {
            case OWN -> publication == null;
            case UNPROGRAMMED -> Row.rankOf(publication) == 0 && (place.day() == null || isWithin(place.day(), 0));
            case PROGRAMMES ->
                publication != null && publication.kind() == Publication.Kind.DAILY && isWithin(publication.date(), 0);
            case GIVEN_FOR ->
                place.day() != null
                        ? isWithin(place.day(), 0)
                        : publication == null
                                || isWithin(
                                        publication.date(),
                                        publication.kind() == Publication.Kind.WEEKLY
                                                        || publication.kind() == Publication.Kind.REDISPATCH
                                                ? DAYS_AFTER_A_PUBLICATION
                                                : 0);
            default -> true;
        };
    }

    private boolean isWithin(LocalDate day, int daysAfter) {
        return day.toEpochDay() + daysAfter >= first && day.toEpochDay() <= last;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scope that && kind == that.kind && first == that.first && last == that.last;
    }

    @Override
    public int hashCode() {
        return (kind.hashCode() * 31 + first) * 31 + last;
    }
}
