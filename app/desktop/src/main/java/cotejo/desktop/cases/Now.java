package cotejo.desktop.cases;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/** The user's own clock, which is the one that a history should show. */
public final class Now {
    private Now() {}

    public static LocalDateTime time() {
        return LocalDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
    }
}
