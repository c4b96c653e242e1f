package cotejo.rules.firm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.HydroPlants;
import cotejo.rules.inputs.MajorMaintenance;
import cotejo.rules.inputs.SignOffs;
import cotejo.rules.inputs.Simulations;
import cotejo.rules.inputs.Units;
import cotejo.rules.longterm.Simulation;
import cotejo.rules.longterm.SimulationRecord;
import cotejo.rules.longterm.Stage;
import cotejo.rules.longterm.YearCase;
import cotejo.rules.market.Simulated;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Finding;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedFirmEnergyTest {
    /** What release 0.1.0 gave for {@code YearCase.of(100)} with H in overhaul through the first week of May. */
    private static final String EARLIER_HASH = "1d2995e0494248abc370ea578e9ff87552bbc693f592ff556ba8a305e6edb94d";

    private final TestCase market = YearCase.of(100);

    /** As if simulated: H gives 100 MWh a day, but 30 in week 40, which runs from 29 January to 4 February. */
    private Review simulated() throws Refusal {
        SimulationRecord record = new SimulationRecord(market.month().longTerm().study(), TestCase.DAY.atStartOfDay());
        for (Stage stage : Stage.of(YearCase.YEAR)) {
            double energy = stage.days() * (stage.number() == 40 ? 30.0 : 100.0);
            Stream.of("H", Simulation.SYSTEM)
                    .forEach(subject -> record.add(Simulated.HYDRO, subject, stage.number(), energy, energy));
        }
        return new Review(market.snapshot().with(record.replacingThatOf(market.snapshot())), YearCase.YEAR);
    }

    private static double offerOf(Review review, String unit) {
        return review.firm().offerOf(new UnitCode(unit)).value();
    }

    @Test
    @Verifies(Rule.FIRM_ENERGY)
    void aStageIsAMonthAndAWeekIsSplitByItsDays() throws Refusal {
        Review review = simulated();

        // January has 28 days at 100 and three at 30, over 124 peak hours. The other long months need 210 MWh less.
        assertThat(offerOf(review, "H")).isCloseTo(2890.0 / 124, TestCase.EXACT);
        assertThat(review.firm().leadingStages())
                .extracting(stage ->
                        stage.first() + " " + Math.round(stage.requirement().value()))
                .containsExactly("2025-01-01 71510", "2024-05-01 71300");
    }

    @Test
    @Verifies(Rule.FIRM_ENERGY)
    void theSwitchMakesItAWeek() throws Refusal {
        market.parameter("lp_etapa_firme", "semana");

        assertThat(offerOf(simulated(), "H")).isCloseTo(210.0 / 28, TestCase.EXACT);
    }

    @ParameterizedTest
    @CsvSource({"1680, energia_firme_semanal", "7000, energia_firme_periodo"})
    void aDeclaredEnergyIsToldWhichPeriodItCovers(int energy, String finding) throws Refusal {
        market.with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw|energia_firme_mwh", "C|geotermica|10|" + energy);

        assertThat(TestCase.findings(simulated(), finding))
                .extracting(Finding::subject)
                .containsExactly("C");
    }

    @ParameterizedTest
    @CsvSource({"0, 3.884", "0.0144, 4.884", "1, 23.306", "'', 23.306"})
    @Verifies(Rule.POND_REPORT)
    void aDailyPlantHasTheRiverAndItsPondThroughThePeak(String volume, double offer) throws Refusal {
        // 14,400 m³ at 1 MW for each m³/s are 4 MWh, or 1 MW more than the river's 2,890 ÷ 744 for four hours.
        market.with(Units.SHEET, "codigo|tecnologia|regulacion|potencia_maxima_mw|costo_oym", "H|hidro|diaria|50|0")
                .with(HydroPlants.SHEET, "unidad|cuenca|caudal_diseno|volumen_util_hm3", "H|R|50|" + volume);

        assertThat(offerOf(simulated(), "H")).isCloseTo(offer, within(0.001));
    }

    @Test
    void aSimulationOfTheEarlierMethodKeepsItsWeeksAndIsMarked() throws Refusal {
        market.with(MajorMaintenance.SHEET, "unidad|desde|dias", "H|2024-05-01|7");
        Snapshot stored = simulated().snapshot();
        Row record = stored.rows(Simulations.SHEET).get(0);
        Review review = new Review(
                stored.with(Change.putting(List.of(record.toBuilder()
                        .set(
                                SignOffs.HASH,
                                EARLIER_HASH,
                                record.origin(SignOffs.HASH).orElseThrow())
                        .build()))),
                YearCase.YEAR);

        assertThat(offerOf(review, "H")).isCloseTo(210.0 / 28, TestCase.EXACT);
        assertThat(TestCase.findings(review, "simulacion_metodo_anterior")).hasSize(1);
        assertThat(TestCase.findings(simulated(), "simulacion_metodo_anterior")).isEmpty();
    }
}
