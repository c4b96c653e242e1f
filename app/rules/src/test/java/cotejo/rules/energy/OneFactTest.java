package cotejo.rules.energy;

import static cotejo.rules.TestCase.DAY;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.inputs.FailureSteps;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.InterruptibleCalls;
import cotejo.rules.inputs.InterruptibleOffers;
import cotejo.rules.inputs.LossFactors;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.TelemeteredEnergy;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.settlement.Service;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Two ways of stating one fact give one result. */
class OneFactTest {
    private static final String ASSIGNMENTS = "fecha|hora|unidad|subir_mw|bajar_mw|motivo|responsable";

    /** Plant P has two like engines that are dearer than the POE. */
    private static TestCase plant() {
        return new TestCase()
                .with(
                        Units.SHEET,
                        "codigo|participante|tecnologia|potencia_maxima_mw|central",
                        "P1|G1|motor|40|P",
                        "P2|G1|motor|40|P",
                        "A|G2|hidro|90")
                .prices(DAY, 40)
                .demand(DAY, "D1", hour -> 30)
                .demand(DAY, "D2", hour -> 10);
    }

    @Property(seed = "1", tries = 40)
    void costsEnergyAndForcedHoursMayBeGivenByPlantOrByUnit(
            @ForAll @IntRange(min = 41, max = 300) int cost,
            @ForAll @IntRange(min = 1, max = 40) int energy,
            @ForAll boolean costByPlant,
            @ForAll boolean meterByPlant,
            @ForAll boolean forcedByPlant) {
        TestCase market = plant();
        (costByPlant ? List.of("P") : List.of("P1", "P2"))
                .forEach(code -> market.with(VariableCosts.SHEET, "unidad|cvg", code + "|" + cost));
        Function<Boolean, List<String>> codes = whole -> whole ? List.of("P") : List.of("P1", "P2");
        codes.apply(meterByPlant)
                .forEach(
                        code -> market.hourly(Generation.SHEET, DAY, code, hour -> meterByPlant ? 2 * energy : energy));
        if (meterByPlant) {
            codes.apply(false).forEach(code -> market.hourly(TelemeteredEnergy.SHEET, DAY, code, hour -> 7));
        }
        codes.apply(forcedByPlant)
                .forEach(code ->
                        market.with(ForcedGeneration.SHEET, "fecha|hora|unidad|causa", DAY + "|5|" + code + "|amm"));
        assertThat(market.lines(Service.FORCED)).contains("G1 forzada_pago " + (cost - 40) * 2 * energy + ".00");
    }

    @Property(seed = "1", tries = 15)
    void anHourForcedForReserveSettlesAlikeDeclaredOrInferred(
            @ForAll @IntRange(min = 41, max = 300) int cost, @ForAll("grounds") String ground) {
        TestCase market = plant().with(VariableCosts.SHEET, "unidad|cvg", "P|" + cost)
                .hourly(Generation.SHEET, DAY, "P1", hour -> 10)
                .with(RroOffers.SHEET, "unidad|precio", "P1|10", "A|10")
                .with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|5|P1|4|4|" + ground)
                .with(RroFailures.SHEET, "unidad|inicio", "A|" + DAY + "T02:00");
        List<String> inferred = market.lines(Service.FORCED);
        assertThat(inferred).contains("G1 forzada_pago " + (cost - 40) * 10 + ".00");
        assertThat(market.with(ForcedGeneration.SHEET, "fecha|hora|unidad|causa", DAY + "|5|P1|reserva")
                        .lines(Service.FORCED))
                .isEqualTo(inferred);
    }

    @Provide
    Arbitrary<String> grounds() {
        return Arbitraries.of("|", "sustitucion|A", "sintonizacion|G2");
    }

    @Property(seed = "1", tries = 15)
    void theFirstFailureStepMayBeTheParameterOrItsSheet(
            @ForAll @IntRange(min = 100, max = 400) int step, @ForAll boolean obeyed) {
        Supplier<TestCase> called =
                () -> plant().with(InterruptibleOffers.SHEET, "participante|bloque|mw|precio", "U|1|6|250")
                        .with(
                                InterruptibleCalls.SHEET,
                                "participante|bloque|inicio|fin|cumplio|estimada_mwh",
                                "U|1|" + DAY + "T18:00|" + DAY + "T19:00|" + (obeyed ? "si" : "no") + "|6");
        TestCase bySheet =
                called.get().with(FailureSteps.SHEET, "escalon|demanda_pct|precio", "2|95|900", "1|5|" + step);
        TestCase byParameter = called.get().parameter("primer_escalon_falla", Integer.toString(step));
        assertThat(bySheet.lines(Service.INTERRUPTIBLE)).isEqualTo(byParameter.lines(Service.INTERRUPTIBLE));
        assertThat(bySheet.kinds()).isEqualTo(byParameter.kinds());
        assertThat(bySheet.review().interruptions().get(0).price().value()).isEqualTo(Math.min(250, step));
    }

    @Test
    void theMeritListTakesAPlantsLossFactorAsThePriceDoes() {
        TestCase market = plant().with(VariableCosts.SHEET, "unidad|cvg", "P1|90")
                .with(LossFactors.SHEET, "unidad|desde|fpne", "P|2025-01-01|0.9");
        assertThat(market.review().merit())
                .extracting(entry -> entry.cost().value())
                .containsOnly(100.0);
    }
}
