package cotejo.dispatch.result;

import static cotejo.dispatch.result.Grid.DAY;
import static cotejo.dispatch.result.Grid.powers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.solver.Ending;
import cotejo.dispatch.solver.Found;
import cotejo.dispatch.solver.Goal;
import cotejo.dispatch.solver.Mip;
import cotejo.dispatch.solver.Solver;
import cotejo.dispatch.source.Horizon;
import cotejo.dispatch.source.Setup;
import cotejo.rules.TestCase;
import cotejo.rules.audit.StoredDispatch;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.PartLoads;
import cotejo.rules.inputs.ProgrammeForced;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.ProgrammeMaintenance;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.RroOffers;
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
import cotejo.rules.table.Destination;
import cotejo.rules.table.Finding;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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

    /** "equipment|class|from|until|MW", with times of the day or whole dates. */
    private void listed(String... outages) {
        for (String outage : outages) {
            market.programmed(
                    ProgrammeMaintenance.SHEET,
                    DAY,
                    "equipo|clase|inicio|fin|afectada_mw",
                    outage.replaceAll("\\|(\\d\\d:)", "|" + DAY + "T$1"));
        }
    }

    private void machines(String plant, String... codes) {
        for (String code : codes) {
            market.programmed(
                    Units.SHEET, DAY, "codigo|desde|tecnologia|central", code + "|" + DAY + "|motor|" + plant);
        }
    }

    private Optional<Finding> finding(Dispatch dispatch) {
        return StoredDispatch.finding(dispatch.comparison().orElseThrow().row(market.snapshot(), DAY.atStartOfDay()));
    }

    private Dispatch solve() throws Refusal {
        return solve(new Goal(0, 60));
    }

    private Dispatch solve(Goal goal) throws Refusal {
        Map.of(SystemSeries.DEMAND, demand, SystemSeries.RRO_UP, new double[2], SystemSeries.RRO_DOWN, new double[2])
                .forEach((series, values) -> market.rows()
                        .add(row(ProgrammeSystem.SHEET, values)
                                .set(ProgrammeSystem.SERIES, series, CELL)
                                .build()));
        return Dispatch.of(Setup.of(market.snapshot(), Horizon.day(DAY)), goal, Grid.solver(), Progress.SILENT);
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

    /** A has 100 MW at most and 60 available, and would give all that it has. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "A|P|00:00|18:00|25; A=35 B=45; A=60 B=20",
                "A1|NP|00:00|18:00|25; A=35 B=45; A=60 B=20",
                "A1|P|00:00|18:00|10,A2|IF|03:00|04:00|15; A=35 B=45; A=60 B=20",
                "A1|P|00:00|18:00|10,A1|IF|03:00|04:00|15; A=45 B=35; A=60 B=20",
                "A|C|00:00|18:00|25; A=60 B=20; A=60 B=20",
                "A|P|00:00|18:00|0; A=60 B=20; A=60 B=20",
                "A|P|2025-03-09T00:00|00:00|25; A=60 B=20; A=60 B=20",
                "LINE|P|00:00|18:00|25; A=60 B=20; A=60 B=20",
                // Already in the 60: in force at the peak, or just the 40 that are lacking.
                "A1|P|00:00|2025-03-12T00:00|25; A=60 B=20; A=60 B=20",
                "A1|P|00:00|18:00|40; A=60 B=20; A=60 B=20",
                "A1|P|00:00|2025-03-12T00:00|55; A=45 B=35; A=45 B=35",
                "A1|P|00:00|2025-03-12T00:00|25,A2|P|00:00|18:00|10; A=50 B=30; A=60 B=20",
                // Whole, or of no known size, and yet programmed at 20: no more than that.
                "A|P|00:00|18:00|90; A=20 B=60; A=60 B=20",
                "A1|P|00:00|18:00|; A=20 B=60; A=60 B=20"
            })
    void aPlantStaysWithinWhatItsMaintenanceLeaves(String outages, String byDay, String atPeak) throws Refusal {
        plant("A", "motor", 50, 20, 20);
        plant("B", "motor", 80, 60, 60);
        machines("A", "A1", "A2");
        listed(outages.split(",", -1));
        Dispatch dispatch = solve();

        assertThat(List.of(powers(dispatch, 1), powers(dispatch, 19))).containsExactly(byDay, atPeak);
        assertThat(dispatch.breaches(true)).isEmpty();
    }

    @Test
    void anOutageThatLeavesLessThanTheMinimumStopsThePlantAndAnotherDaysListIsNotRead() throws Refusal {
        plant("A", "motor", 50, 0, 20);
        plant("B", "motor", 80, 40, 40);
        listed("A|P|00:00|18:00|56");
        market.programmed(
                ProgrammeMaintenance.SHEET,
                DAY.minusDays(1),
                "equipo|clase|inicio|fin|afectada_mw",
                "A|P|2025-03-09T00:00|2025-03-12T00:00|100");
        Dispatch dispatch = solve();

        assertThat(List.of(powers(dispatch, 1), powers(dispatch, 19))).containsExactly("B=40", "A=60");
    }

    @Test
    void anOutageOfAPlantWithSeveralColumnsIsSharedAmongThem() throws Refusal {
        plant("J1", "motor", 50, 20, 20);
        plant("J2", "motor", 51, 20, 20);
        plant("B", "motor", 80, 60, 60);
        market.with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw|central", "J1|motor|100|J", "J2|motor|100|J");
        listed("J|P|00:00|18:00|50");

        assertThat(powers(solve(), 1)).isEqualTo("B=30 J1=35 J2=35");
    }

    @Test
    void aMachineInMaintenanceOffersNoRro() throws Refusal {
        plant("A", "motor", 50, 20, 20);
        machines("A", "A1", "A2");
        market.programmed(RroOffers.SHEET, DAY, "unidad|desde|precio", "A1|" + DAY + "|5", "A2|" + DAY + "|9");
        listed("A1|P|00:00|18:00|10");

        assertThat(solve().setup().problem().plants().stream()
                        .filter(plant -> plant.code().text().equals("A"))
                        .flatMap(plant -> plant.slots().stream())
                        .map(slot -> slot.bids().stream()
                                .map(bid -> bid.unit().text())
                                .toList()))
                .containsExactly(List.of("A2"), List.of("A1", "A2"));
    }

    @Test
    void aSavingThatNeedsMoreFuelRaisesNoQuestion() throws Refusal {
        plant("A", "motor", 50, 20, 50);
        plant("B", "motor", 80, 0, 30);
        Dispatch dispatch = solve();

        assertThat(dispatch.summary().excess().value()).isCloseTo(1800, within(1e-3));
        assertThat(dispatch.summary().heldExcess().value()).isCloseTo(0, within(1e-3));
        assertThat(dispatch.rows(DispatchUnit.TABLE))
                .allSatisfy(unit -> assertThat(unit.raised().value()).isCloseTo(0, within(1e-3)));
        assertThat(finding(dispatch)).isEmpty();
    }

    /** A costs 70 up to 25 MW and 50 above; B, 80. The programme costs 360 × 70 + 300 × 50 + 600 × 80 = 88,200. */
    private void steppedPlant() {
        plant("A", "motor", 50, 20, 50);
        plant("B", "motor", 80, 30, 10);
        market.programmed(
                PartLoads.SHEET, DAY, "unidad|desde|hasta_mw|cvg", "A|" + DAY + "|25|70", "A|" + DAY + "||50");
    }

    @Test
    void theSameFuelBurntAtBetterLoadsIsAskedAboutWithTheUnitsThatMove() throws Refusal {
        steppedPlant();
        Dispatch dispatch = solve();

        // Free, A gives all 1,260 MWh at 50. Held to its 660, it rises just past 25 by day, which saves 20 on 360 MWh.
        assertThat(dispatch.summary().excess().value()).isCloseTo(25_200, within(1e-2));
        assertThat(dispatch.summary().heldExcess().value()).isCloseTo(7200, within(1e-2));
        assertThat(finding(dispatch)).hasValueSatisfying(question -> {
            assertThat(question.atStake().value()).isCloseTo(7200, within(1e-2));
            assertThat(Texts.in(Language.ES).word(question))
                    .contains("7,200 US$ (8.16 %)", "de 0 US$ en RRO", "A (+90.0 / −90.0 MWh), B (+90.0 / −90.0 MWh)");
        });
    }

    @Test
    void anExcessWithinTheGapIsNotAskedAbout() throws Refusal {
        steppedPlant();
        Dispatch dispatch = solve(new Goal(0.1, 60));

        assertThat(dispatch.summary().heldExcess().value()).isNotNegative();
        assertThat(finding(dispatch)).isEmpty();
    }

    @Test
    void aSecondSearchThatIsCancelledLeavesItsFigureBlankAndAsksNothing() throws Refusal {
        steppedPlant();
        Setup setup = solve().setup();
        Solver cancelledSecond = new Solver() {
            private int calls;

            @Override
            public Found solve(Mip mip, Goal goal, Consumer<Found> watcher) throws Refusal {
                // The first search and its prices go through.
                return ++calls <= 2
                        ? Grid.solver().solve(mip, goal, watcher)
                        : new Found(Double.POSITIVE_INFINITY, 0, new double[0], new double[0], Ending.CANCELLED);
            }

            @Override
            public void close() {}
        };
        Dispatch dispatch = Dispatch.of(setup, new Goal(0, 60), cancelledSecond, Progress.SILENT);

        assertThat(dispatch.summary().excess().isKnown()).isTrue();
        assertThat(dispatch.summary().heldExcess().whyUnknown().key()).isEqualTo("gap.sameEnergyUnsolved");
        assertThat(finding(dispatch).map(note -> note.kind().destination())).contains(Destination.CASE);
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
