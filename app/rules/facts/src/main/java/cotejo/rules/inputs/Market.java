package cotejo.rules.inputs;

import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.Watch;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A snapshot together with the views that every rule needs. {@code indexed} keeps each dated sheet once it has been asked for. */
public record Market(
        Snapshot snapshot, Settings settings, Fleet fleet, BandCalendar bands, Map<Sheet, DatedRows> indexed) {
    /** What its settings, fleet and bands are made of. */
    public static final Set<Sheet> BASIS =
            Set.of(Parameters.SHEET, Units.SHEET, Owners.SHEET, RroGroups.SHEET, Bands.SHEET);

    public Market(Snapshot snapshot, Settings settings, Fleet fleet, BandCalendar bands) {
        this(snapshot, settings, fleet, bands, new ConcurrentHashMap<>());
    }

    public static Market of(Snapshot snapshot) {
        return new Market(snapshot, new Settings(snapshot), new Fleet(snapshot), new BandCalendar(snapshot));
    }

    /** With the same indexes. The watch is not told of {@link #BASIS}. */
    public Market under(Watch watch) {
        return new Market(watch.over(snapshot), settings, fleet, bands, indexed);
    }

    public DatedRows dated(Sheet sheet) {
        // Tells whoever watches this snapshot, since the index may be there already.
        snapshot.has(sheet);
        return indexed.computeIfAbsent(sheet, absent -> new DatedRows(snapshot, sheet));
    }
}
