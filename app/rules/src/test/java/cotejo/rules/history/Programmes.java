package cotejo.rules.history;

import cotejo.rules.TestCase;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeMaintenance;
import cotejo.rules.inputs.ProgrammeStates;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;

/** Daily programmes typed a column at a time. */
public final class Programmes {
    private static final Source SOURCE = new Source("programa.xlsx", "", "PROGRAMA");

    private final TestCase market = new TestCase();

    public static LocalDate march(int day) {
        return LocalDate.of(2025, 3, 1).plusDays(day - 1L);
    }

    public TestCase market() {
        return market;
    }

    /** Engines of 100 MW. */
    public Programmes column(int day, String plant, String cells) {
        return column(day, plant, "motor|100", cells);
    }

    /** {@code cells} share the day equally; each is a power, a state, or "-" for an empty cell. */
    public Programmes column(int day, String plant, String technologyAndPower, String cells) {
        LocalDate date = march(day);
        String[] typed = cells.split(" ", -1);
        int hours = 24 / typed.length;
        market.programmed(
                Units.SHEET,
                date,
                "codigo|desde|tecnologia|potencia_maxima_mw",
                plant + "|" + date + "|" + technologyAndPower);
        double[] powers = new double[24];
        for (int index = 0; index < typed.length; index++) {
            String cell = typed[index];
            boolean state = Character.isLetter(cell.charAt(0));
            Arrays.fill(
                    powers,
                    index * hours,
                    (index + 1) * hours,
                    state ? 0 : cell.equals("-") ? Double.NaN : Double.parseDouble(cell));
            if (state) {
                LocalDateTime start = date.atTime(index * hours, 0);
                market.programmed(
                        ProgrammeStates.SHEET,
                        date,
                        "unidad|inicio|fin|estado",
                        plant + "|" + start + "|" + start.plusHours(hours) + "|" + cell);
            }
        }
        Origin.InCell first = new Origin.InCell(SOURCE, 0, market.rows().size());
        market.rows()
                .add(Row.programmed(ProgrammeGeneration.SHEET, Publication.daily(date))
                        .set(Common.DAY, date, first)
                        .set(Units.UNIT, new UnitCode(plant), first)
                        .set(
                                ProgrammeGeneration.POWER,
                                Profile.of(Interval.HOURS, powers, new Profile.Stride(first, 1, 0)),
                                first)
                        .build());
        return this;
    }

    /** Each row is "equipment|class|start|end|MW". A numbered code with no column is a machine of the plant that it extends. */
    public Programmes listing(int day, String... rows) {
        for (String row : rows) {
            market.programmed(ProgrammeMaintenance.SHEET, march(day), "equipo|clase|inicio|fin|afectada_mw", row);
            String code = row.substring(0, row.indexOf('|'));
            if (code.matches(".*\\d")) {
                belongs(day, code, code.replaceFirst("\\d+$", ""));
            }
        }
        return this;
    }

    private void belongs(int day, String machine, String plant) {
        market.programmed(Units.SHEET, march(day), "codigo|desde|central", machine + "|" + march(day) + "|" + plant);
    }
}
