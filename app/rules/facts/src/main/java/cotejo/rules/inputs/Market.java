package cotejo.rules.inputs;

import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A snapshot together with the views that every rule needs. {@code indexed} keeps each dated sheet once it has been asked for. */
public record Market(
        Snapshot snapshot, Settings settings, Fleet fleet, BandCalendar bands, Map<Sheet, DatedRows> indexed) {
    public Market(Snapshot snapshot, Settings settings, Fleet fleet, BandCalendar bands) {
        this(snapshot, settings, fleet, bands, new ConcurrentHashMap<>());
    }

    public static Market of(Snapshot snapshot) {
        return new Market(snapshot, new Settings(snapshot), new Fleet(snapshot), new BandCalendar(snapshot));
    }

    public DatedRows dated(Sheet sheet) {
        return indexed.computeIfAbsent(sheet, absent -> new DatedRows(snapshot, sheet));
    }
}
