package cotejo.rules.pradis;

import cotejo.rules.firm.FirmYear;
import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.List;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import cotejo.rules.inputs.Market;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import cotejo.rules.explain.Step;
import cotejo.rules.market.UnitCode;

/** NCC-2 2.4.1: whether a unit may be chosen at a moment. */
final class Eligibility {
    static final int HOURS_OF_A_WEEK = 168;

    private final FirstReleaseRules stub;
    private final Map<List<?>, Integer> openHours = new HashMap<>();

    record Excluded(Exclusion reason, List<Step> evidence) {}

    Eligibility(Market market, FirmYear firm) {
        this.stub = new FirstReleaseRules(market, firm);
    }

    /** For our own draw, which is made as its week begins. */
    Optional<Excluded> onSunday(Candidate row) {
        return marked(row.excluded()).or(() -> at(row.unit(), row.week().atStartOfDay()));
    }

    /** What kept a unit out of the operator's selection: at its order or, if that has no time, all week. */
    Optional<Excluded> barring(Selection selection, UnitCode unit, @Nullable Step mark) {
        LocalDateTime notice = selection.notice();
        return marked(mark).or(() -> notice == null
                ? at(unit, selection.week().atStartOfDay()).filter(out -> openHours(unit, selection.week()) == 0)
                // An outage that begins with the order is the unit's answer to it.
                : at(unit, notice).filter(out -> at(unit, notice.minusSeconds(1)).isPresent()));
    }

    /** The hours of a week at whose start or end the unit could be chosen. */
    int openHours(UnitCode unit, LocalDate week) {
        return openHours.computeIfAbsent(List.of(unit, week), absent -> (int) IntStream.range(0, HOURS_OF_A_WEEK)
                .mapToObj(week.atStartOfDay()::plusHours)
                .filter(hour -> at(unit, hour).isEmpty() || at(unit, hour.plusHours(1).minusSeconds(1)).isEmpty())
                .count());
    }

    static Optional<Excluded> marked(@Nullable Step mark) {
        return Optional.ofNullable(mark).map(step -> new Excluded(Exclusion.DECLARED, List.of(step)));
    }

    private Optional<Excluded> at(UnitCode unit, LocalDateTime time) {
        return stub.at(unit, time);
    }
}
