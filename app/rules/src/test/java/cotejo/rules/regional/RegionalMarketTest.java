package cotejo.rules.regional;

import static cotejo.rules.TestCase.DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.atIndex;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.EnergyPackets;
import cotejo.rules.inputs.ExportCuts;
import cotejo.rules.inputs.FailureSteps;
import cotejo.rules.inputs.GridRestrictions;
import cotejo.rules.inputs.LinkNodes;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.PartLoads;
import cotejo.rules.inputs.PreDispatch;
import cotejo.rules.inputs.Rationing;
import cotejo.rules.inputs.Redispatches;
import cotejo.rules.inputs.RegionalContracts;
import cotejo.rules.inputs.RegionalOffers;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Spills;
import cotejo.rules.inputs.TestBackups;
import cotejo.rules.inputs.TradedEnergy;
import cotejo.rules.inputs.UnitCharges;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.review.Review;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RegionalMarketTest {
    private static final String OFFER = "fecha|hora|participante|tipo|nodo|mw|precio|unidad|respaldo_mw|presentada";

    /** A (steam, 50, at 40) is full; B (60, at 80) gives 20; C (40, at 120) is idle. So 80 MW are exportable. */
    private static TestCase planned() {
        return new TestCase()
                .parameter("rrr_porcentaje", "0")
                .with(
                        Units.SHEET,
                        "codigo|tecnologia|potencia_maxima_mw",
                        "A|turbina_vapor|50",
                        "B|motor|60",
                        "C|motor|40")
                .with(VariableCosts.SHEET, "unidad|desde|cvg", "A|2025-01-01|40", "B|2025-01-01|80", "C|2025-01-01|120")
                .with(OperatingLimits.SHEET, "unidad|potencia_minima_mw", "A|30")
                .with(LinkNodes.SHEET, "nodo|fpne|principal", "N1|1.1|si", "N2|1|no")
                .hourly(PreDispatch.SHEET, DAY, "A", hour -> 50)
                .hourly(PreDispatch.SHEET, DAY, "B", hour -> hour == 2 ? 60 : 20)
                .hourly(PreDispatch.SHEET, DAY, "C", hour -> 0);
    }

    private static List<String> offers(TestCase market, String... offers) {
        Stream.of(offers).forEach(offer -> market.with(RegionalOffers.SHEET, OFFER, DAY + "|" + offer));
        return market.printed("mer_ofertas").stream()
                .map(line -> line.split(",", 5)[4].replaceFirst("^(\\w+),,", "$1,"))
                .toList();
    }

    static Stream<Arguments> exclusions() {
        String event = "C|" + DAY + "T00:00|" + DAY + "T01:00";
        Function<String, UnaryOperator<TestCase>> as = technology ->
                market -> market.with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "C|" + technology + "|40");
        return Stream.<Map.Entry<String, UnaryOperator<TestCase>>>of(
                        Map.entry(
                                "0,40,ofrece_rro",
                                market -> market.with(RroOffers.SHEET, "unidad|desde|precio", "C|2025-03-01|5")),
                        Map.entry(
                                "0,40,presta_rra",
                                market -> market.with(
                                                RraOffers.SHEET,
                                                "unidad|desde|potencia_kw|precio|minutos",
                                                "C|2025-03-01|20000|5|10")
                                        .with(RraNeeds.SHEET, "desde|potencia_kw", "2025-03-01|9000")),
                        Map.entry(
                                "0,40,indisponible",
                                market -> market.with(Outages.SHEET, "unidad|inicio|fin|tipo", event + "|forzada")),
                        Map.entry("0,40,parada_lenta", as.apply("turbina_vapor")),
                        Map.entry(
                                "0,40,respalda_prueba",
                                market -> market.with(TestBackups.SHEET, "unidad|inicio|fin", event)),
                        Map.entry("0,40,viento_o_sol", as.apply("solar")),
                        Map.entry(
                                "0,40,con_paquete",
                                market -> market.with(
                                        EnergyPackets.SHEET,
                                        "unidad|desde|hasta|maximo_mwh",
                                        "C|" + DAY + "|" + DAY + "|5")),
                        Map.entry("0,40,hibrida", as.apply("gha")),
                        Map.entry("0,40,sin_vertimiento", as.apply("hidro")),
                        Map.entry(
                                "38.8349514563107,38.8349514563107,",
                                market -> as.apply("hidro")
                                        .apply(market)
                                        .parameter("rrr_porcentaje", "3")
                                        .with(Spills.SHEET, "unidad|inicio|fin", event)))
                .map(each -> Arguments.of(each.getKey(), each.getValue()));
    }

    @ParameterizedTest
    @MethodSource("exclusions")
    @Verifies(Rule.EXPORTABLE)
    void eachExclusionWithholdsItsUnit(String expected, UnaryOperator<TestCase> change) {
        assertThat(change.apply(planned()).printed("mer_exportable"))
                .contains(DAY + ",1,C," + expected + ",datos_propios");
    }

    @Test
    @Verifies(Rule.INJECTION_OFFERS)
    void theFloorIsThePartLoadedUnitsCostElseTheNextOnes() {
        assertThat(planned().printed("mer_horario"))
                .contains(DAY + ",1,80,80,40,80,datos_propios", DAY + ",2,40,120,80,80,datos_propios");
    }

    @Test
    @Verifies(Rule.INJECTION_OFFERS)
    void validInjectionsAreHeldToTheirBackingAndCutProRata() {
        // Q's backing is 44 ÷ 1.1 = 40. With P's 120 that is 160 for 80.
        assertThat(offers(
                        planned().parameter("mer_cad", "10"),
                        "1|P|inyeccion||120|80||999|",
                        "1|Q|inyeccion|n2|60|90||44|",
                        "1|R|inyeccion||9|79.99||99|",
                        "1|S|inyeccion|N9|9|90||99|",
                        "1|T|inyeccion||9|90||99|2025-03-09T12:00"))
                .containsExactly(
                        "N1,recortada,120,60,80,80",
                        "n2,recortada,60,20,90,80",
                        "N1,precio_invalido,9,0,79.99,80",
                        "N9,nodo_invalido,9,0,90,80",
                        "N1,tardia,9,0,90,80");
    }

    @Test
    @Verifies({Rule.DEFAULT_REGIONAL_PRICE, Rule.INJECTION_OFFERS})
    void aRemainderWithNoPriceTakesItsCostAndSixMonthsOfCharges() {
        TestCase market = planned();
        IntStream.rangeClosed(1, 7)
                .forEach(back -> market.with(
                        UnitCharges.SHEET,
                        "mes|cargo_rro|cargo_rra|cargo_forzada|cargo_diferenciales|cargo_peaje|cargo_potencia",
                        YearMonth.from(DAY).minusMonths(back) + "|" + back + "|1|1|1|1|1"));

        assertThat(offers(market, "1|P|inyeccion||70|80|||", "1|Q|remanente||40||C||", "3|Q|remanente||40|130|C||"))
                .containsExactly(
                        "N1,admitida,70,70,80,80", "N1,recortada,40,10,128.5,120", "N1,admitida,40,40,130,120");
        assertThat(market.kinds())
                .contains("remanente_varios_precios", "remanente_sin_ofertar", "oferta_mer_sin_verificar");
    }

    @Test
    @Verifies(Rule.WITHDRAWAL_OFFERS)
    void withdrawalsShareWhatCanBeDisplacedAndMustBeUnderTheLastUnitsCostAtTheirNode() {
        // A down to its minimum gives 20, and B down to its dearer step 5. The ceiling at N1 is 80 × 1.1.
        TestCase market = planned()
                .with(PartLoads.SHEET, "unidad|desde|hasta_mw|cvg", "B|2025-01-01|15|95", "B|2025-01-01||80")
                .with(FailureSteps.SHEET, "escalon|demanda_pct|precio", "1|5|600");

        assertThat(offers(
                        market,
                        "1|O|deficit||10|600|||2025-03-09T12:59",
                        "1|P|retiro||40|87|||",
                        "1|Q|retiro||10|50|||",
                        "1|R|retiro|N2|10|80|||"))
                .containsExactly(
                        "N1,admitida,10,10,600,600",
                        "N1,recortada,40,20,87,88",
                        "N1,recortada,10,5,50,88",
                        "N2,precio_invalido,10,0,80,80");
    }

    @Property(seed = "1", tries = 25)
    void admittedInjectionsNeverPassTheExportablePower(
            @ForAll @Size(min = 1, max = 5) List<@IntRange(min = 1, max = 90) Integer> powers) {
        List<String> results = offers(
                planned(),
                IntStream.range(0, powers.size())
                        .mapToObj(index -> "1|P" + index + "|inyeccion||" + powers.get(index) + "|99|||")
                        .toArray(String[]::new));

        assertThat(results.stream()
                        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[3]))
                        .sum())
                .isCloseTo(Math.min(80, powers.stream().mapToInt(power -> power).sum()), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"'V|n1', si", "'|N1', no", "'V|N2', no"})
    @Verifies(Rule.FIRM_REGIONAL_CONTRACT)
    void aFirmContractNeedsEveryItemAndItsOfferAtTheSaleNode(String holderAndNode, String valid) {
        assertThat(new TestCase()
                        .with(
                                RegionalContracts.SHEET,
                                "fecha|hora|contrato|contratada_mwh|requerida_mwh|nodo_inyeccion|nodo_retiro|paga_diferencial|oferta_mw|oferta_precio|titular_derechos|oferta_nodo",
                                DAY + "|1|K|5|5|N1|X|V|5|90|" + holderAndNode)
                        .printed("mer_contratos")
                        .get(0))
                .startsWith(DAY + ",1,K," + valid);
    }

    @ParameterizedTest
    @CsvSource({"09:00, 11:00, 0, 0", "09:01, 11:00, 1, 0", "07:00, 11:00, 0, 0", "07:00, 11:01, 0, 1"})
    @Verifies(Rule.REGIONAL_EVENTS)
    void aRegionalRedispatchNeedsThreeHoursAndAnEventOfOverThreeNeedsOne(
            String requested, String end, int hasty, int lacking) {
        Review review = new TestCase()
                .with(Redispatches.SHEET, "inicio|regional|solicitado", DAY + "T12:00|si|" + DAY + "T" + requested)
                .with(
                        GridRestrictions.SHEET,
                        "region|inicio|fin|salida_maxima_mw|regional",
                        "N|" + DAY + "T08:00|" + DAY + "T" + end + "|0|si")
                .review();

        assertThat(TestCase.findings(review, "redespacho_mer_sin_antelacion")).hasSize(hasty);
        assertThat(TestCase.findings(review, "redespacho_mer_no_pedido")).hasSize(lacking);
    }

    @Test
    @Verifies(Rule.REGIONAL_EVENTS)
    void exportersBackOffProRataAndStopBeforeLoadIsShed() {
        TestCase market = new TestCase()
                .with(
                        ExportCuts.SHEET,
                        "fecha|hora|unidad|exportaba_mw|reducida_mw",
                        DAY + "|1|A|30|20",
                        DAY + "|1|B|10|0")
                .with(Rationing.SHEET, "fecha|hora|mwh", DAY + "|1|4")
                .hourly(TradedEnergy.EXPORTS, DAY, "P", hour -> 3);

        assertThat(market.printed("mer_recortes")).containsExactly(DAY + ",1,A,15,20,30", DAY + ",1,B,5,0,10");
        assertThat(market.kinds()).contains("recorte_exportacion_desigual", "exportacion_con_racionamiento");
    }

    @Test
    @Verifies({Rule.INJECTION_OFFERS, Rule.WITHDRAWAL_OFFERS})
    void aUnitThatOffersReserveStillSetsTheFloorAndTheCeiling() {
        assertThat(planned()
                        .with(RroOffers.SHEET, "unidad|desde|precio", "B|2025-03-01|5")
                        .printed("mer_horario")
                        .get(0)
                        .split(",", -1))
                .contains("80", atIndex(3))
                .contains("80", atIndex(5));
    }

    @Test
    @Verifies(Rule.INJECTION_OFFERS)
    void withNoAdditionalDemandAnOfferIsStillHeldToItsWholeBacking() {
        assertThat(offers(planned(), "1|P|inyeccion||50|80||30|")).containsExactly("N1,recortada,50,30,80,80");
    }

    @Test
    @Verifies(Rule.INJECTION_OFFERS)
    void oneOwnerMayOfferTheRemaindersOfTwoUnits() {
        assertThat(offers(planned(), "1|Q|remanente||10|90|B||", "1|Q|remanente||20|130|C||"))
                .containsExactly("N1,B,admitida,10,10,90,80", "N1,C,admitida,20,20,130,120");
    }
}
