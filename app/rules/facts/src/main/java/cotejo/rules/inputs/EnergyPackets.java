package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.Optional;

/** Bounds on a unit's energy over some days. */
public final class EnergyPackets {
    public static final Column<LocalDate> FIRST_DAY = Column.of("desde", ValueType.DATE);
    public static final Column<LocalDate> LAST_DAY = Column.of("hasta", ValueType.DATE);
    public static final Column<Double> LEAST =
            Column.number("minimo_mwh", Measure.MWH, Limits.NOT_NEGATIVE).byDefault(0.0);
    public static final Column<Double> MOST = Column.number("maximo_mwh", Measure.MWH, Limits.NOT_NEGATIVE);
    public static final Sheet SHEET = Sheet.keyed("PaquetesEnergia", Units.UNIT, FIRST_DAY, LAST_DAY)
            .with(LEAST, MOST)
            .ordered(FIRST_DAY, LAST_DAY)
            .checking(EnergyPackets::isNotEmpty);

    private EnergyPackets() {}

    static Optional<Problem> isNotEmpty(Row row) {
        return row.get(LEAST) <= row.get(MOST)
                ? Optional.empty()
                : Optional.of(row.problem(
                        MOST,
                        Message.of("bad.belowLeast").with("most", row.get(MOST)).with("least", row.get(LEAST))));
    }
}
