package cotejo.rules.inputs;

import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDate;
import java.util.List;

/** The generating units, as they stand on any day. */
public final class Fleet {
    private final DatedRows rows;
    private final List<UnitCode> codes;

    public Fleet(Snapshot snapshot) {
        this.rows = new DatedRows(snapshot, Units.SHEET);
        this.codes = rows.units();
    }

    /** Any code gives a unit; if {@code Unidades} does not list it, its figures are not computable. */
    public Unit on(UnitCode code, LocalDate day) {
        return new Unit(code, rows.onOrFirst(day, code).orElse(null));
    }

    public List<Unit> on(LocalDate day) {
        return codes.stream().map(code -> on(code, day)).toList();
    }

    /** The owner of a unit or, for the code of a group or a plant, of its first member. */
    public ParticipantCode ownerOf(UnitCode code, LocalDate day) {
        Unit unit = on(code, day);
        return unit.isListed()
                ? unit.owner()
                : on(day).stream()
                        .filter(member ->
                                member.group().equals(code) || member.plant().equals(code))
                        .findFirst()
                        .orElse(unit)
                        .owner();
    }
}
