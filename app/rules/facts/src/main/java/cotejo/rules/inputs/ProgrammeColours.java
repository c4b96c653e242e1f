package cotejo.rules.inputs;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Names;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The stretches in which a programme paints a plant, with the words that its key gives that colour. */
public final class ProgrammeColours {
    public static final Column<String> LEGEND = Column.of("leyenda", ValueType.TEXT);
    public static final Column<String> COLOUR = Column.of("color", ValueType.TEXT);

    public static final Sheet SHEET =
            Sheet.keyed("ProgramaColores", Common.DAY, Units.UNIT, Common.START).with(Common.FIRM_END, LEGEND);

    /** The key itself, which tells a programme that paints nothing from one whose colours are not known. */
    public static final Sheet KEY =
            Sheet.keyed("ProgramaClaveColores", Common.DAY, LEGEND).with(COLOUR);

    private final Map<UnitCode, List<Row>> byUnit;
    private final LocalDate day;
    private final boolean known;

    public ProgrammeColours(Snapshot snapshot, LocalDate day) {
        this.day = day;
        this.byUnit = Days.on(snapshot, SHEET, day).stream().collect(groupingBy(row -> row.get(Units.UNIT)));
        this.known = !Days.on(snapshot, KEY, day).isEmpty();
    }

    public boolean areKnown() {
        return known;
    }

    public List<Row> of(UnitCode plant) {
        return byUnit.getOrDefault(plant, List.of());
    }

    public Optional<Row> on(UnitCode plant, Interval period) {
        for (Row stretch : of(plant)) {
            LocalDateTime start = day.atStartOfDay().plusMinutes(period.start());
            if (!start.isBefore(stretch.get(Common.START)) && start.isBefore(stretch.get(Common.FIRM_END))) {
                return Optional.of(stretch);
            }
        }
        return Optional.empty();
    }

    public static boolean isForced(Row stretch) {
        return says(stretch, "forzada");
    }

    public static boolean isForExport(Row stretch) {
        return says(stretch, "transaccionesinternacionales");
    }

    public static boolean isMaximumPowerTest(Row stretch) {
        return says(stretch, "prueba") && says(stretch, "potenciamaxima");
    }

    private static boolean says(Row stretch, String folded) {
        return Names.fold(stretch.get(LEGEND)).contains(folded);
    }
}
