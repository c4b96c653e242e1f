package cotejo.rules.inputs;

import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Reference;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Who owns a plant or a unit, with nothing else said of it. It prevails over {@code Unidades}. */
public final class Owners {
    public static final Column<UnitCode> CODE = Units.CODE.referringTo(
            new Reference(Units.SHEET, Units.CODE),
            new Reference(Units.SHEET, Units.PLANT),
            new Reference(Units.SHEET, Units.GROUP));
    public static final Column<ParticipantCode> OWNER =
            Participants.PARTICIPANT.optional().alsoNamed("propietario", "empresa");
    public static final Sheet SHEET =
            Sheet.keyed("Propietarios", CODE, Common.FROM).with(OWNER);

    private Owners() {}

    /** Those whom the user has named there. */
    public static SortedSet<ParticipantCode> named(Snapshot snapshot) {
        return snapshot.rows(SHEET).stream()
                .flatMap(row -> row.find(OWNER).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
