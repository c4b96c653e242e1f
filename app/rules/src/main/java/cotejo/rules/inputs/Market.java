package cotejo.rules.inputs;

import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;

/** A snapshot together with the views that every rule needs. */
public record Market(Snapshot snapshot, Settings settings, Fleet fleet, BandCalendar bands) {
    public static Market of(Snapshot snapshot) {
        return new Market(snapshot, new Settings(snapshot), new Fleet(snapshot), new BandCalendar(snapshot));
    }

    public DatedRows dated(Sheet sheet) {
        return new DatedRows(snapshot, sheet);
    }
}
