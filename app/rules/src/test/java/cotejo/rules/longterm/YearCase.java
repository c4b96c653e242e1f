package cotejo.rules.longterm;

import cotejo.rules.TestCase;
import cotejo.rules.inputs.HydroPlants;
import cotejo.rules.inputs.InitialStates;
import cotejo.rules.inputs.LoadBlocks;
import cotejo.rules.inputs.RegionalExports;
import cotejo.rules.inputs.Reservoirs;
import cotejo.rules.inputs.RiverFlows;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.Span;
import java.time.LocalDate;

/** A seasonal year small enough to work out by hand: a reservoir, three thermal units, and the same flat demand in every week. */
public final class YearCase {
    public static final Span.SeasonalYear YEAR = Span.SeasonalYear.containing(TestCase.DAY);

    private YearCase() {}

    /** Two dry years of 10 m³/s, which give the 50 MW of H 10 MW. Thermal units cost 50, 100 and 200; only B is slow. */
    public static TestCase of(double demand) {
        TestCase market = new TestCase()
                .parameter("rrr_porcentaje", "0")
                .parameter("lp_series", "2")
                .parameter("lp_crecimiento_demanda", "10")
                .with(
                        Units.SHEET,
                        "codigo|participante|tecnologia|regulacion|potencia_maxima_mw|costo_oym",
                        "H|G1|hidro|anual|50|0",
                        "A|G1|motor||100|",
                        "B|G2|turbina_vapor||30|",
                        "C|G2|turbina_gas||40|")
                .with(
                        VariableCosts.SHEET,
                        "unidad|desde|cvg",
                        "A|2020-01-01|50",
                        "B|2020-01-01|100",
                        "C|2020-01-01|200")
                .with(HydroPlants.SHEET, "unidad|cuenca|caudal_diseno", "H|R|50")
                .with(Reservoirs.SHEET, "unidad|maximo_mwh", "H|1000")
                .with(InitialStates.SHEET, "fecha|unidad|nivel_mwh", YEAR.first() + "|H|0");
        for (int week = 1; week <= 52; week++) {
            market.with(
                            LoadBlocks.SHEET,
                            "anio|numero_semana|bloque|horas|mw|banda",
                            "2024|" + week + "|1|" + (week == 52 ? 192 : 168) + "|" + demand + "|media")
                    .with(
                            RiverFlows.SHEET,
                            "cuenca|anio|numero_semana|caudal",
                            "R|2020|" + week + "|10",
                            "R|2021|" + week + "|10");
        }
        return exporting(market, 0, 0);
    }

    /** In MW, through every week of the last three calendar years. */
    public static TestCase exporting(TestCase market, double weekly, double daily) {
        LocalDate.of(2021, 1, 3)
                .datesUntil(LocalDate.of(2024, 1, 1), java.time.Period.ofWeeks(1))
                .forEach(week -> market.with(
                        RegionalExports.SHEET,
                        "semana|semanal_mwh|diaria_mwh",
                        week + "|" + 168 * weekly + "|" + 168 * daily));
        return market;
    }
}
