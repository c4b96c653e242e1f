package cotejo.workbooks.cells;

import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** A moment as a file writes it, and the offset of the clock that it is written by. */
public record Stamp(LocalDateTime written, ZoneOffset zone) {
    public LocalDateTime local() {
        return written.plusMinutes(minutesToLocal(zone));
    }

    public static int minutesToLocal(ZoneOffset zone) {
        return (Zones.MARKET.getTotalSeconds() - zone.getTotalSeconds()) / 60;
    }
}
