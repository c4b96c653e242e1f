package cotejo.rules.calendar;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Step;
import cotejo.rules.market.Deadline;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** One deadline, for a year, a week, a day or an event. {@code time} holds when it falls, and {@code verdict} a {@link Punctuality} if the case says when it was met. */
public record DueItem(
        Deadline deadline,
        LocalDateTime reference,
        @Nullable ParticipantCode participant,
        Decision time,
        @Nullable LocalDateTime submitted,
        Step verdict) {
    public static final ResultTable<DueItem> TABLE = ResultTable.<DueItem>named("calendario")
            .key(Field.choice("plazo", DueItem::deadline))
            .key(Field.label("referencia", ValueType.Kind.DATE_TIME, DueItem::reference))
            .key(Field.text("participante", DueItem::participant))
            .with(Field.label("vence", ValueType.Kind.DATE_TIME, DueItem::due).explainedBy(DueItem::time))
            .with(Field.label("presentada", ValueType.Kind.DATE_TIME, DueItem::submitted))
            .with(Field.choice("estado", DueItem::punctuality).explainedBy(DueItem::verdict))
            .with(Field.choice("frecuencia", DueItem::recurrence))
            .with(Field.text("clausula", DueItem::clause));

    public LocalDateTime due() {
        return (LocalDateTime) time.value();
    }

    public @Nullable Punctuality punctuality() {
        return (Punctuality) verdict.result().orElse(null);
    }

    public Recurrence recurrence() {
        return Timetable.recurrenceOf(deadline);
    }

    public Clause clause() {
        return time.basis();
    }

    /** A daily deadline is listed only if those are wanted, or the case says when it was met. */
    public boolean isListed(boolean withDaily) {
        return withDaily || recurrence() != Recurrence.DAY || submitted() != null;
    }
}
