package cotejo.workbooks.grid;

import java.util.logging.Level;
import java.util.logging.Logger;

/** POI logs a stack trace for a broken file or a cancelled workbook, which Cotejo reports in its own words. */
public final class PoiLog {
    /** Held, since a logger that is collected forgets its level. */
    private static final Logger LOG = Logger.getLogger("org.apache.poi");

    private PoiLog() {}

    public static void silence() {
        LOG.setLevel(Level.OFF);
    }
}
