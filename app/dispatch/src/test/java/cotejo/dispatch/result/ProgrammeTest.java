package cotejo.dispatch.result;

import static cotejo.dispatch.result.Grid.DAY;
import static cotejo.dispatch.result.Grid.powers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.solver.Goal;
import cotejo.dispatch.source.Horizon;
import cotejo.dispatch.source.Setup;
import cotejo.rules.TestCase;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ProgrammeForced;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A programme of two periods, 18 hours and 6, whose demand is what its plants give. */
class ProgrammeTest {
    private static final List<Interval> PERIODS = List.of(new Interval(0, 1080), new Interval(1080, 1440));
    private static final Origin.InCell CELL = new Origin.InCell(new Source("test.xlsx", "", "PROGRAMA"), 0, 0);

    private final TestCase market = new TestCase().parameter("rrr_porcentaje", "0");
    private final double[] demand = new double[2];

    private void plant(String code, String technology, double cost, double first, double second) {
        market.programmed(
                        Units.SHEET,
                        DAY,
                        "codigo|desde|tecnologia|potencia_maxima_mw|fpne",
                        code + "|" + DAY + "|" + technology + "|100|1")
                .programmed(VariableCosts.SHEET, DAY, "unidad|desde|cvg", code + "|" + DAY + "|" + cost)
                .programmed(
                        ProgrammeLimits.SHEET,
                        DAY,
                        "fecha|unidad|potencia_minima_mw|potencia_disponible_mw",
                        DAY + "|" + code + "|5|60");
        market.rows()
                .add(row(ProgrammeGeneration.SHEET, first, second)
                        .set(Units.UNIT, new UnitCode(code), CELL)
                        .build());
        demand[0] += first;
        demand[1] += second;
    }

    private Dispatch solve() throws Refusal {
        Map.of(SystemSeries.DEMAND, demand, SystemSeries.RRO_UP, new double[2], SystemSeries.RRO_DOWN, new double[2])
                .forEach((series, values) -> market.rows()
                        .add(row(ProgrammeSystem.SHEET, values)
                                .set(ProgrammeSystem.SERIES, series, CELL)
                                .build()));
        return Dispatch.of(
                Setup.of(market.snapshot(), Horizon.day(DAY)), new Goal(0, 60), Grid.solver(), Progress.SILENT);
    }

    private static Row.Builder row(Sheet sheet, double... values) {
        return Row.programmed(sheet, Publication.daily(DAY))
                .set(Common.DAY, DAY, CELL)
                .set(
                        sheet.profileColumn().orElseThrow(),
                        Profile.of(PERIODS, values, new Profile.Stride(CELL, 1, 0)),
                        CELL);
    }

    @Test
    void aDearEngineRunBeforeACheapOneIsTheExcessInItsHours() throws Refusal {
        plant("A", "motor", 50, 20, 50);
        plant("B", "motor", 80, 0, 30);
        Dispatch dispatch = solve();

        // A has 10 MW to spare for 6 hours, at 30 less.
        assertThat(dispatch.comparison()).hasValueSatisfying(found -> {
            assertThat(found.filed() - found.optimum()).isCloseTo(1800, within(1e-6));
            assertThat(List.of(found.hours(), found.units())).containsExactly("19, 20, 21, 22, 23", "B");
        });
        assertThat(dispatch.breaches(true)).isEmpty();
    }

    @Test
    void aSteamUnitAndAForcedOneKeepNearTheProgramme() throws Refusal {
        plant("A", "motor", 50, 30, 30);
        plant("F", "motor", 90, 10, 10);
        plant("M", "turbina_vapor", 1, 15, 20);
        plant("V", "turbina_vapor", 70, 10, 10);
        market.programmed(
                ProgrammeForced.SHEET,
                DAY,
                "planta|motivo|inicio|fin|unidad",
                "F|PRUEBAS|2025-03-10T00:00|2025-03-10T18:00|F",
                "F|REQUERIMIENTO DE RRO|2025-03-10T18:00|2025-03-11T00:00|F");
        Dispatch dispatch = solve();

        assertThat(List.of(powers(dispatch, 1), powers(dispatch, 19)))
                .containsExactly("A=30 F=10 M=20 V=5", "A=45 M=20 V=5");
    }

    @ParameterizedTest
    @CsvSource({"'', 1800", "diaria, 3600"})
    void aHydroPlantKeepsItsEnergyAndMovesFreelyOnlyIfItIsSaidToStore(String regulation, double excess) throws Refusal {
        // Each MW that H moves to the evening saves 30 for 6 hours: up to its highest of 20, or until B is off.
        plant("A", "motor", 50, 50, 60);
        plant("B", "motor", 80, 0, 20);
        plant("H", "hidro", 1, 20, 10);
        market.with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw|regulacion", "H|hidro|100|" + regulation);
        Dispatch dispatch = solve();

        assertThat(dispatch.rows(DispatchUnit.TABLE).stream()
                        .filter(unit -> unit.plant().resource() == Resource.HYDRO))
                .allSatisfy(unit -> assertThat(unit.energy().value()).isCloseTo(420, within(1e-3)));
        assertThat(dispatch.summary().excess().value()).isCloseTo(excess, within(1e-2));
    }
}
