package cotejo.rules.firm;

import static cotejo.rules.TestCase.EXACT;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.Units;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** March 2025 is in seasonal year 2024, whose window is 2022 and 2023: 17,520 hours. */
class AvailabilityTest {
    private final TestCase market =
            new TestCase().with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "A|motor|100");

    private Availability after(String... outages) {
        Stream.of(outages)
                .forEach(outage ->
                        market.with(Outages.SHEET, "unidad|tipo|inicio|fin|potencia_disponible_mw", "A|" + outage));
        return market.review().firm().availabilities().get(0);
    }

    @Test
    @Verifies(Rule.AVAILABILITY)
    void maintenanceDoesNotLowerTheCoefficientAndDeratedHoursAreAvailable() {
        Availability unit = after(
                "forzada|2022-03-01|2022-03-06",
                "mantenimiento|2022-06-01|2022-06-11",
                "degradacion|2023-01-01|2023-01-11|75");

        assertThat(List.of(unit.forced(), unit.maintenance(), unit.derated(), unit.available()))
                .extracting(Quantity::value)
                .containsExactly(120.0, 240.0, 60.0, 17_160.0);
        assertThat(unit.computed().value()).isCloseTo(17_340.0 / 17_520, EXACT);
    }

    @Test
    void eventsAreCutToTheWindowAndCountedToTheSecond() {
        Availability unit = after(
                "forzada|2021-12-30|2022-01-01 00:00:36", "forzada|2023-12-31 22:00|", "forzada|2020-01-01|2020-02-01");

        assertThat(unit.forced().value()).isCloseTo(2.01, EXACT);
    }

    @Test
    @Verifies(Rule.AVAILABILITY)
    void overlapsCountOnceByPrecedence() {
        Availability unit = after(
                "degradacion|2022-01-01|2022-01-06|80",
                "degradacion|2022-01-05|2022-01-07|50",
                "mantenimiento|2022-01-02|2022-01-04",
                "forzada|2022-01-03|2022-01-05");

        assertThat(unit.forced().value()).isEqualTo(48);
        assertThat(unit.maintenance().value()).isEqualTo(24);
        assertThat(unit.derated().value()).isCloseTo(24 * 0.2 + 48 * 0.5, EXACT);
        assertThat(findings(market.review(), "indisponibilidad_traslapada")).hasSize(1);
    }

    @Test
    void eventsThatOnlyTouchDoNotOverlap() {
        after("forzada|2022-01-01|2022-01-02", "mantenimiento|2022-01-02|2022-01-03");

        assertThat(findings(market.review(), "indisponibilidad_traslapada")).isEmpty();
    }

    @Test
    void aDeratingWithNoPowerIsNotComputable() {
        Availability unit = after("degradacion|2022-01-01|2022-01-02|");

        assertThat(unit.computed().result()).isEmpty();
        assertThat(unit.forced().result()).contains(0.0);
        assertThat(findings(market.review(), "coefdisp_no_calculable")).hasSize(1);
    }

    @Test
    void theCutOffMovesTheWindow() {
        market.parameter("coefdisp_corte", "2024-03-31");

        Availability unit = after("forzada|2022-03-31|2022-04-02", "forzada|2024-03-31|");

        assertThat(unit.forced().value()).isEqualTo(48);
        assertThat(unit.available().value()).isEqualTo(731 * 24 - 48);
    }

    @Test
    void aDeclaredCoefficientIsInForceAndItsDifferenceIsAFinding() {
        market.with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw|coefdisp", "A|motor|100|0.9");

        assertThat(after().computed().value()).isEqualTo(1);
        assertThat(after().inForce().value()).isEqualTo(0.9);
        assertThat(findings(market.review(), "coefdisp_distinto")).hasSize(1);
    }
}
