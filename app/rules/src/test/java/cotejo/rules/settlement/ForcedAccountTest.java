package cotejo.rules.settlement;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.Contracts;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.SecondaryTolls;
import cotejo.rules.inputs.TradedEnergy;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** F's overcost is (100 − 40) × 10 = 600 in each hour. Consumers D1 and D2 draw 30 and 10. */
class ForcedAccountTest {
    private static final String FORCED = "fecha|hora|unidad|causa|responsable|sistema";
    private static final String ASSIGNMENTS = "fecha|hora|unidad|subir_mw|bajar_mw|motivo|responsable";
    private static final String CONTRACTS =
            "unidad|comprador|porcentaje|asume_sobrecosto|entrega_en_central|con_pruebas";

    private final TestCase market = new TestCase()
            .with(
                    Units.SHEET,
                    "codigo|participante|tecnologia|potencia_maxima_mw|contrato_existente",
                    "F|G1|motor|40|si",
                    "A|G2|hidro|90",
                    "B|G3|hidro|90")
            .with(VariableCosts.SHEET, "unidad|cvg", "F|100", "A|5", "B|5")
            .with(RroOffers.SHEET, "unidad|precio", "F|10", "A|10")
            .prices(DAY, 40)
            .hourly(Generation.SHEET, DAY, "F", hour -> 10)
            .hourly(Generation.SHEET, DAY, "A", hour -> 20)
            .hourly(Generation.SHEET, DAY, "B", hour -> 10)
            .demand(DAY, "D1", hour -> 30)
            .demand(DAY, "D2", hour -> 10);

    private List<String> after(String cause) {
        return market.with(ForcedGeneration.SHEET, FORCED, DAY + "|5|F|" + cause)
                .lines(Service.FORCED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"amm", "seguridad", "reserva", "diferencia_poe", "arranque_parada"})
    @Verifies({Rule.FORCED_BY_OPERATOR, Rule.FORCED_FOR_SECURITY, Rule.FORCED_REMAINDER, Rule.FORCED_FOR_RESERVE})
    void consumersPayByTheHoursEnergy(String cause) {
        assertThat(after(cause))
                .containsExactly("D1 forzada_cargo -450.00", "D2 forzada_cargo -150.00", "G1 forzada_pago 600.00");
    }

    @ParameterizedTest
    @CsvSource({
        "reserva|D2, D2 forzada_cargo",
        "propio|D2, D2 forzada_cargo",
        "propio, G1 forzada_cargo",
        "propio|A, G2 forzada_cargo",
        "transmision_secundaria|D1, D1 forzada_cargo",
        "contrato_existente|D1, D1 forzada_cargo",
        "importacion_firme|D2, D2 forzada_cargo",
        "consumidor|D1, D1 requerimiento_operativo"
    })
    @Verifies({Rule.OWN_REQUEST, Rule.CONSUMER_BREACH, Rule.FIRM_IMPORT, Rule.MINIMUM_PURCHASE})
    void oneParticipantPaysItAll(String cause, String line) {
        assertThat(after(cause)).containsExactlyInAnyOrder(line + " -600.00", "G1 forzada_pago 600.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"contrato_existente", "importacion_firme"})
    @Verifies({Rule.FIRM_IMPORT, Rule.MINIMUM_PURCHASE})
    void withNobodyNamedTheBuyersPay(String cause) {
        market.with(Contracts.SHEET, CONTRACTS, "F|D1|20", "F|D2|40");
        assertThat(after(cause))
                .containsExactly("D1 forzada_cargo -200.00", "D2 forzada_cargo -400.00", "G1 forzada_pago 600.00");
    }

    @Test
    @Verifies(Rule.MAIN_GRID)
    void theOtherUnitsPayForTheMainSystemAndABuyerAtThePlantTakesItsShare() {
        assertThat(after("transmision_principal"))
                .containsExactly("G1 forzada_pago 600.00", "G2 forzada_cargo -400.00", "G3 forzada_cargo -200.00");
        market.with(Contracts.SHEET, CONTRACTS, "A|D1|25||si", "B|D2|100");
        assertThat(market.lines(Service.FORCED))
                .containsExactly(
                        "D1 forzada_cargo -100.00",
                        "G1 forzada_pago 600.00",
                        "G2 forzada_cargo -300.00",
                        "G3 forzada_cargo -200.00");
    }

    @Test
    void aUnitWithNoMeasurementIsNamedRatherThanTakenAsIdle() {
        market.with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "X|motor|9");
        after("transmision_principal");
        assertThat(findings(market.review(), "forzada_productores_sin_medida")).hasSize(1);
    }

    @Test
    @Verifies(Rule.SECONDARY_GRID)
    void aSecondarySystemsOvercostFollowsItsToll() {
        market.with(SecondaryTolls.SHEET, "sistema|responsable|peaje_usd", "S|G3|100", "S|A|200", "T|D1|900")
                .with(Contracts.SHEET, CONTRACTS, "A|D2|100||si");
        assertThat(after("transmision_secundaria||S"))
                .containsExactly("D2 forzada_cargo -400.00", "G1 forzada_pago 600.00", "G3 forzada_cargo -200.00");
    }

    @Test
    @Verifies(Rule.START_STOP)
    void minimumPurchasesDoNotShareStartsAndStops() {
        market.hourly(TradedEnergy.MINIMUM_PURCHASES, DAY, "D1", hour -> 25);
        assertThat(after("arranque_parada"))
                .containsExactly("D1 forzada_cargo -200.00", "D2 forzada_cargo -400.00", "G1 forzada_pago 600.00");
    }

    @Test
    @Verifies(Rule.SPOT_IMPORT)
    void spotBuyersPayByTheirWholeDemand() {
        market.demand(DAY, "D3", hour -> 50)
                .hourly(TradedEnergy.SPOT_PURCHASES, DAY, "D1", hour -> 1)
                .hourly(TradedEnergy.SPOT_PURCHASES, DAY, "D2", hour -> 9)
                .hourly(TradedEnergy.SPOT_PURCHASES, DAY, "D3", hour -> 0);
        assertThat(after("importacion_oportunidad"))
                .containsExactly("D1 forzada_cargo -450.00", "D2 forzada_cargo -150.00", "G1 forzada_pago 600.00");
    }

    @Test
    @Verifies(Rule.FORCED_FOR_EXPORT)
    void exportersPayByWhatTheyExport() {
        market.with(Participants.SHEET, "codigo|nombre|tipo", "D2|x|exportador");
        assertThat(after("exportacion")).containsExactly("D2 forzada_cargo -600.00", "G1 forzada_pago 600.00");
        market.hourly(TradedEnergy.EXPORTS, DAY, "E1", hour -> 1).hourly(TradedEnergy.EXPORTS, DAY, "E2", hour -> 5);
        assertThat(market.lines(Service.FORCED))
                .containsExactly("E1 forzada_cargo -100.00", "E2 forzada_cargo -500.00", "G1 forzada_pago 600.00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exportacion",
                "importacion_oportunidad",
                "consumidor",
                "transmision_secundaria",
                "contrato_existente"
            })
    void anOvercostWithNoPayerIsShownAsUnassignedAndNotSpreadOverConsumers(String cause) {
        market.with(ForcedGeneration.SHEET, FORCED, DAY + "|6|F|amm");
        assertThat(after(cause))
                .containsExactly("D1 forzada_cargo -450.00", "D2 forzada_cargo -150.00", "G1 forzada_pago 1200.00");
        ServiceTotal total = ServiceTotal.of(market.review().settlements()).stream()
                .filter(each -> each.service() == Service.FORCED)
                .findFirst()
                .orElseThrow();
        assertThat(List.of(total.balance().value(), total.unassigned().value())).containsExactly(600.0, -600.0);
        assertThat(findings(market.review(), "forzada_sin_asignar")).hasSize(1);
    }

    @Test
    @Verifies(Rule.OVERCOST_TO_BUYER)
    void aBuyerThatBearsTheOvercostIsTheOneCredited() {
        market.with(Contracts.SHEET, CONTRACTS, "F|D2|30|si");
        assertThat(after("propio"))
                .containsExactly("D2 forzada_pago 180.00", "G1 forzada_pago 420.00", "G1 forzada_cargo -600.00");
        market.with(Contracts.SHEET, CONTRACTS, "F|D1|70.1|si");
        assertThat(market.lines(Service.FORCED)).containsExactly("G1 forzada_cargo -600.00");
    }

    @Test
    @Verifies(Rule.EXISTING_CONTRACT)
    void aDistributorWithPowerTestsTakesBothPaymentsAndCharges() {
        market.with(Contracts.SHEET, CONTRACTS, "F|D1|100|||si");
        assertThat(after("propio")).containsExactly("D1 forzada_pago 600.00", "D1 forzada_cargo -600.00");
        market.with(Participants.SHEET, "codigo|nombre|tipo", "D1|x|gran_usuario");
        assertThat(market.lines(Service.FORCED)).containsExactly("G1 forzada_pago 600.00", "G1 forzada_cargo -600.00");
    }

    @ParameterizedTest
    @CsvSource({"02:00, G2 forzada_cargo -200.00", "02:01, D1 forzada_cargo -150.00"})
    @Verifies(Rule.FORCED_FOR_RESERVE)
    void withNoOrdinaryAssignmentTheOvercostIsSplitByMargin(String notice, String substitutePart) {
        market.with(
                        RroAssignments.SHEET,
                        ASSIGNMENTS,
                        DAY + "|5|F|4|4|sintonizacion|G3",
                        DAY + "|5|F|4|0|sustitucion|A")
                .with(RroFailures.SHEET, "unidad|inicio", "A|" + DAY + "T" + notice);
        assertThat(market.lines(Service.FORCED)).contains("G3 forzada_cargo -400.00", substitutePart);
        market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|5|F|1|1");
        assertThat(market.lines(Service.FORCED))
                .containsExactly("D1 forzada_cargo -450.00", "D2 forzada_cargo -150.00", "G1 forzada_pago 600.00");
    }

    @Test
    void anHourThatIsNotComputableIsLeftOutOfBothSidesWhichSaySo() {
        market.hourly(Generation.SHEET, DAY, "F", hour -> hour == 6 ? Double.NaN : 10)
                .with(ForcedGeneration.SHEET, FORCED, DAY + "|6|F|amm");
        assertThat(after("amm"))
                .containsExactly("D1 forzada_cargo -450.00", "D2 forzada_cargo -150.00", "G1 forzada_pago 600.00");
        assertThat(market.review().statement())
                .allMatch(line -> line.amount().notes().stream()
                        .anyMatch(note ->
                                Set.of("why.leavesOut", "why.lacksHours").contains(note.key())));
    }

    @Test
    @Verifies(Rule.START_STOP)
    void energyForcedForAnExistingContractIsAMinimumPurchase() {
        // D1 pays that hour's 600 and its 10 MWh come off its 30, so a start of 600 is shared 20 to 10.
        market.with(Units.SHEET, "codigo|participante|tecnologia|potencia_maxima_mw", "S|G4|motor|40")
                .with(VariableCosts.SHEET, "unidad|cvg", "S|100")
                .hourly(Generation.SHEET, DAY, "S", hour -> 10)
                .with(ForcedGeneration.SHEET, FORCED, DAY + "|5|S|arranque_parada");
        assertThat(after("contrato_existente|D1")).contains("D1 forzada_cargo -1000.00", "D2 forzada_cargo -200.00");
    }
}
