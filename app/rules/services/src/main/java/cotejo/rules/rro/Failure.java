package cotejo.rules.rro;

import cotejo.rules.explain.Step;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** One event of {@code FallasRRO}, and the whole hours that it touches (NCC-8 A.8.1.1.7 d). */
record Failure(Row row) {
    private static final Duration TIME_TO_RESTORE = Duration.ofMinutes(10);
    private static final Duration TIME_BEFORE_CHARGES = Duration.ofHours(2);

    UnitCode unit() {
        return row.get(Units.UNIT);
    }

    LocalDateTime start() {
        return row.get(Common.START);
    }

    LocalDateTime endOfDay() {
        return start().toLocalDate().plusDays(1).atStartOfDay();
    }

    LocalDateTime roundedStart() {
        return start().truncatedTo(ChronoUnit.HOURS);
    }

    LocalDateTime roundedEnd() {
        return roundedUp(end());
    }

    /** Longer than ten minutes, after which the offer counts as unavailable. */
    boolean isUnavailability() {
        return Duration.between(start(), end()).compareTo(TIME_TO_RESTORE) > 0;
    }

    /** Whether the unit's owner bears the cost of substitutes in the hour (8.2.2.1). */
    boolean isChargeableIn(MarketHour hour) {
        LocalDateTime time = hour.start();
        return row.get(RroFailures.AT_FAULT)
                && !time.isBefore(roundedUp(start().plus(TIME_BEFORE_CHARGES)))
                && time.isBefore(roundedEnd())
                && time.isBefore(endOfDay());
    }

    List<Step> evidence() {
        return List.of(row.fact(Common.START), row.fact(Common.END));
    }

    private LocalDateTime end() {
        return row.find(Common.END).orElseGet(this::endOfDay);
    }

    private static LocalDateTime roundedUp(LocalDateTime time) {
        LocalDateTime down = time.truncatedTo(ChronoUnit.HOURS);
        return down.equals(time) ? time : down.plusHours(1);
    }
}
