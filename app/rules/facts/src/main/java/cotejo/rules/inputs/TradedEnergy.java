package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import java.util.SortedMap;
import java.util.TreeMap;

/** The hourly trades by which some forced overcosts are shared. A participant or an hour that is not listed has none. */
public final class TradedEnergy {
    public static final Column<Profile> ENERGY = Column.profile("mwh", Measure.MWH, Limits.NOT_NEGATIVE);
    public static final Sheet MINIMUM_PURCHASES = sheet("CompraMinima");
    public static final Sheet SPOT_PURCHASES = sheet("ComprasSpot");
    public static final Sheet EXPORTS = sheet("Exportaciones");

    private TradedEnergy() {}

    private static Sheet sheet(String name) {
        return Sheet.keyed(name, Common.DAY, Participants.PARTICIPANT).with(ENERGY);
    }

    /** Each participant's energy in an hour. An empty cell is listed, and is not computable. */
    public static SortedMap<ParticipantCode, Quantity> in(Snapshot snapshot, Sheet sheet, MarketHour hour) {
        SortedMap<ParticipantCode, Quantity> listed = new TreeMap<>();
        for (Row row : Days.on(snapshot, sheet, hour.day())) {
            if (row.get(ENERGY).origin(hour.hour() - 1).isPresent()) {
                listed.put(row.get(Participants.PARTICIPANT), row.figure(ENERGY, hour.hour() - 1));
            }
        }
        return listed;
    }
}
