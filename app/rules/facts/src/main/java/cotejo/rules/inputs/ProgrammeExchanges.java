package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Names;
import java.time.LocalDate;
import java.util.List;

/** The programme's international trades, by offer and hour, with the sign that it gives them. */
public final class ProgrammeExchanges {
    public static final Column<String> BLOCK = Column.of("bloque", ValueType.TEXT);
    public static final Column<Integer> NUMBER = Column.integer("numero", 1, 100_000);
    public static final Column<String> OFFER =
            Column.of("oferta", ValueType.TEXT).optional();
    public static final Column<String> TYPE = Column.of("tipo", ValueType.TEXT).optional();
    public static final Column<String> DIRECTION =
            Column.of("sentido", ValueType.TEXT).optional();
    public static final Column<Profile> POWER = Column.profile("mw", Measure.MW, Limits.ANY);

    public static final Sheet SHEET =
            Sheet.keyed("ProgramaIntercambios", Common.DAY, BLOCK, NUMBER).with(OFFER, TYPE, DIRECTION, POWER);

    private static final String SCHEDULED = Names.fold("transacciones programadas");

    private ProgrammeExchanges() {}

    /** The day's scheduled trades that name their offer. */
    public static List<Row> scheduled(Snapshot snapshot, LocalDate day) {
        return Days.on(snapshot, SHEET, day).stream()
                .filter(row -> Names.fold(row.get(BLOCK)).startsWith(SCHEDULED)
                        && row.find(OFFER).isPresent())
                .toList();
    }
}
