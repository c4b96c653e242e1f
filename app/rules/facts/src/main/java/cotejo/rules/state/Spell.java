package cotejo.rules.state;

import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.ProgrammeStates;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A time within one day during which a programme says the same of a plant. */
public final class Spell {
    private static final Term HOURS = new Term("term.spellHours", Measure.HOURS);
    private static final Term EQUIVALENT = new Term("term.equivalentHours", Measure.HOURS);

    private final PlantDay day;
    private final LocalDateTime from;
    private final LocalDateTime until;
    private final Condition condition;
    private final @Nullable Row state;
    private final ListedOutages listed;
    private final @Nullable UnitEvent cause;

    Spell(
            PlantDay day,
            LocalDateTime from,
            LocalDateTime until,
            Condition condition,
            @Nullable Row state,
            ListedOutages listed,
            @Nullable UnitEvent cause) {
        this.day = day;
        this.from = from;
        this.until = until;
        this.condition = condition;
        this.state = state;
        this.listed = listed;
        this.cause = cause;
    }

    public LocalDateTime from() {
        return from;
    }

    public LocalDateTime until() {
        return until;
    }

    public Condition condition() {
        return condition;
    }

    /** The cells that give its condition. */
    public List<Step> evidence() {
        List<Step> cells =
                new ArrayList<>(state == null ? day.cells(from, until) : List.of(state.fact(ProgrammeStates.STATE)));
        // The state is cited already.
        if (cause != null && cause.kind() != UnitEvent.Kind.PROGRAMME_STATE) {
            cells.addAll(cause.evidence());
        }
        return cells;
    }

    /** What it adds to a count of hours, if anything. */
    public Optional<Quantity> hours(Tally tally) {
        if (condition == Condition.NOT_COUNTED) {
            return Optional.empty();
        }
        return switch (tally) {
            case COUNTED -> Optional.of(hours());
            case NOT_RUN -> condition == Condition.RUNNING ? Optional.empty() : Optional.of(hours());
            case FORCED -> condition == Condition.UNCLEAR ? Optional.of(unclear()) : whole(Condition.FORCED);
            case MAINTENANCE -> whole(Condition.MAINTENANCE).or(() -> part(listed.programmed()));
            case DERATED -> part(listed.forced());
            case UNEXPLAINED -> unexplained();
        };
    }

    private Quantity hours() {
        return Figure.of((double) Duration.between(from, until).toMinutes())
                .over(60)
                .named(HOURS, day.plant().code(), from)
                .because(Message.of("why.spell").with("from", from).with("until", until), evidence());
    }

    private Optional<Quantity> whole(Condition wanted) {
        return condition == wanted ? Optional.of(hours()) : Optional.empty();
    }

    private Optional<Quantity> part(ListedOutages outages) {
        return condition.isAvailable() && !outages.isEmpty()
                ? Optional.of(equivalent(outages.power()).because(Message.of("why.partOut"), outages.evidence()))
                : Optional.empty();
    }

    /** An available power of 0 says nothing here: the operator gives it to every unit held as fast reserve. */
    private Optional<Quantity> unexplained() {
        Row limits = day.limits();
        if (!condition.isAvailable() || limits == null) {
            return Optional.empty();
        }
        Quantity declared = limits.figure(ProgrammeLimits.AVAILABLE);
        if (!declared.isKnown()) {
            return Optional.of(declared.named(EQUIVALENT, day.plant().code(), from));
        } else if (!declared.exceeds(0) || !day.maximum().exceeds(declared)) {
            return Optional.empty();
        }
        Figure lacking = day.maximum().minus(declared);
        for (ListedOutages outages : List.of(listed.forced(), listed.programmed())) {
            lacking = outages.isEmpty() ? lacking : lacking.minus(outages.power());
        }
        return lacking.isKnown() && !lacking.exceeds(0) ? Optional.empty() : Optional.of(equivalent(lacking));
    }

    private Derived equivalent(Figure power) {
        return hours().times(power)
                .over(day.maximum())
                .named(EQUIVALENT, day.plant().code(), from);
    }

    private Quantity unclear() {
        return Quantity.missing(
                HOURS,
                List.of(day.plant().code(), from),
                Message.of("gap.resourceOrFault").with("unit", day.plant().code()),
                state == null ? null : state.origin(ProgrammeStates.STATE).orElse(null));
    }
}
