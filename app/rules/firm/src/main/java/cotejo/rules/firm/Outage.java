package cotejo.rules.firm;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Step;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.Market;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.state.UnitStates;
import cotejo.rules.testing.Imputed;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One event of {@code Indisponibilidades}, or one from another source, written as such a row. With no end, it has not ended. */
public record Outage(Row row, @Nullable Imputed imputed, UnitEvent event) {

    public Outage(Row row) {
        this(row, null);
    }

    public Outage(Row row, @Nullable Imputed imputed) {
        this(row, imputed, imputed == null ? UnitEvent.of(row) : imputed.since(imputed.from()));
    }

    /** The measured outages and, for a unit with none of the user's own, its programmes'. */
    public static Map<UnitCode, List<Outage>> byUnit(Snapshot snapshot) {
        return byUnit(new UnitStates(Market.of(snapshot)));
    }

    public static Map<UnitCode, List<Outage>> byUnit(UnitStates states) {
        return states.unitsWithOutages().stream()
                .flatMap(unit -> states.recorded(unit).stream())
                .map(event -> new Outage(event.asRow(), null, event))
                .collect(groupingBy(outage -> outage.event.unit()));
    }

    public OutageType type() {
        return event.type();
    }

    public boolean covers(LocalDateTime time) {
        return event.covers(time);
    }

    public List<Step> evidence() {
        return event.evidence();
    }
}
