package cotejo.rules.capacity;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.filing.FiledTable;
import cotejo.rules.inputs.CapacityContracts;
import cotejo.rules.inputs.FirmImports;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Harvests;
import cotejo.rules.inputs.LastingConstraints;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.longterm.RunKind;
import cotejo.rules.longterm.Simulation;
import cotejo.rules.longterm.SimulationRecord;
import cotejo.rules.longterm.YearCase;
import cotejo.rules.market.Simulated;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Table;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapacityTest {
    private static final String CONTRACT = "vendedor|comprador|tipo|desde|mw|probada_mw|unidad|pais";

    /** As if simulated: H gives 100 MWh a day, and each unit is used in the years whose digits follow it. */
    private static Review simulated(TestCase market, String... uses) throws Refusal {
        SimulationRecord record = new SimulationRecord(market.month().longTerm().study(), DAY.atStartOfDay());
        IntStream.rangeClosed(1, 104)
                .forEach(stage -> Stream.of("H", Simulation.SYSTEM)
                        .forEach(subject -> record.add(
                                Simulated.HYDRO, subject, stage, stage == 52 ? 800 : 700, stage == 52 ? 800 : 700)));
        Stream.of(uses)
                .forEach(use -> record.addUse(
                        use.endsWith("!") ? RunKind.LATE_DAILY : RunKind.DAILY_EXPORTS,
                        new UnitCode(use.substring(0, 1)),
                        use.contains("1") ? 3 : 0,
                        use.contains("2") ? 3 : 0));
        return new Review(market.snapshot().with(record.replacingThatOf(market.snapshot())), YearCase.YEAR);
    }

    private static List<String> offers(Review review) {
        return review.capacity().efficientOffers().stream()
                .map(each -> each.unit().code() + " "
                        + each.efficient().result().map(Numerals::plain).orElse("?") + " "
                        + each.otherUses().result().map(Numerals::plain).orElse("?"))
                .toList();
    }

    @Test
    @Verifies({Rule.EFFICIENT_OFFER, Rule.OTHER_USES})
    void theYearWhoseUsedUnitsAddUpToMoreDecides() throws Refusal {
        // H: 700 MWh over 28 peak hours. B makes the first year's 155 MW, and C the second's 165.
        assertThat(offers(simulated(YearCase.of(100), "H12", "A12", "B1", "C2")))
                .containsExactly("A 100 0", "B 0 30", "C 40 0", "H 25 0");
    }

    @Test
    void aSimulationOfOtherInputsGivesNoFigure() throws Refusal {
        Snapshot stored = simulated(YearCase.of(100), "A12").snapshot();
        Review changed = new Review(stored.with(Change.putting(YearCase.of(101).rows())), YearCase.YEAR);

        assertThat(offers(changed)).containsExactly("A ? ?", "B ? ?", "C ? ?", "H ? ?");
        assertThat(findings(changed, "simulacion_desactualizada")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"2023-01-15|si, 40", "2023-01-14|si, 0", "2023-06-01|no, 0"})
    @Verifies(Rule.LASTING_CONSTRAINT)
    void aUnitRunForALastingConstraintCounts(String constraint, int power) throws Refusal {
        assertThat(offers(simulated(
                                YearCase.of(100)
                                        .with(
                                                LastingConstraints.SHEET,
                                                "unidad|anio|ultima_vez|persiste",
                                                "C|2024|" + constraint),
                                "A12"))
                        .get(2))
                .startsWith("C " + power);
    }

    @ParameterizedTest
    @CsvSource({"2025-04-30|si|si, 40", "2025-04-29|si|si, 0", "2025-04-30|no|si, 0", "2025-04-30|si|no, 0"})
    @Verifies(Rule.FIRM_IMPORT_TERMS)
    void anImportNeedsAWholeYearWithRightsAndPriority(String terms, int power) throws Refusal {
        assertThat(offers(simulated(importing(terms), "C12")).get(2)).isEqualTo("C " + power + " 0");
    }

    private static TestCase importing(String terms) {
        return YearCase.of(100)
                .with(
                        Units.SHEET,
                        "codigo|participante|tecnologia|potencia_maxima_mw|oferta_firme_mw",
                        "C|G2|importacion|40|40")
                .with(
                        FirmImports.SHEET,
                        "unidad|pais|desde|hasta|derechos_transmision|prioridad_suministro",
                        "C|México|2024-05-01|" + terms);
    }

    @Test
    @Verifies(Rule.OTHER_USES)
    void anExportNeedsBackingThatIsNotAnImportFromItsOwnDestination() throws Refusal {
        Review review = simulated(
                importing("2025-04-30|si|si")
                        .with(CapacityContracts.SHEET, CONTRACT, "G2|X|exportacion_corta||70.5||C|mexico"),
                "A12");

        assertThat(findings(review, "exportacion_al_origen")).hasSize(1);
        assertThat(findings(review, "exportacion_sin_respaldo").get(0).message().values())
                .containsEntry("backing", "70.000");
    }

    @ParameterizedTest
    @CsvSource({"2024-11-01, 0", "2024-11-02, 1"})
    @Verifies(Rule.PRODUCER_BALANCE)
    void aShortfallMustBeBoughtWithinSixMonths(String covered, int overdue) throws Refusal {
        Review review = simulated(
                YearCase.of(100)
                        .with(
                                CapacityContracts.SHEET,
                                CONTRACT,
                                "G2|D|||45|||",
                                "G1|G2|contrato_reserva|" + covered + "|15|||"),
                "H12",
                "A12",
                "B12");

        assertThat(review.capacity().producers())
                .extracting(each -> each.balance().value())
                .containsExactly(125.0, 110.0, -15.0, 0.0);
        assertThat(findings(review, "ofe_faltante_vencido")).hasSize(overdue);
    }

    private static List<String> balances(Review review, String producer) {
        return review.capacity().producers().stream()
                .filter(each -> each.producer().text().equals(producer))
                .map(each -> each.from() + " "
                        + each.balance().result().map(Numerals::plain).orElse("?"))
                .toList();
    }

    @Test
    @Verifies(Rule.PRODUCER_BALANCE)
    void aUnitsOfferGoesWithItToItsNewOwner() throws Refusal {
        Review review = simulated(
                YearCase.of(100)
                        .with(
                                Units.SHEET,
                                "codigo|desde|participante|tecnologia|potencia_maxima_mw",
                                "A|2024-09-01|G3|motor|100"),
                "H12",
                "A12");

        assertThat(balances(review, "G1")).containsExactly("2024-05-01 125", "2024-09-01 25");
        assertThat(balances(review, "G3")).containsExactly("2024-05-01 0", "2024-09-01 100");
    }

    @Test
    @Verifies(Rule.PRODUCER_BALANCE)
    void aContractWithALastDayAddsAndOneWithNoneReplaces() throws Refusal {
        Review review = simulated(
                YearCase.of(100)
                        .with(
                                CapacityContracts.SHEET,
                                "vendedor|comprador|desde|hasta|mw",
                                "G1|D|||60",
                                "G1|D|2024-06-01|2024-08-31|20",
                                "G1|D|2025-01-01||70"),
                "A12");

        assertThat(balances(review, "G1"))
                .containsExactly("2024-05-01 40", "2024-06-01 20", "2024-09-01 40", "2025-01-01 30");
    }

    @Test
    @Verifies(Rule.PRODUCER_BALANCE)
    void reserveCountsOnlyAsFarAsItsSellerHasIt() throws Refusal {
        // G2 has 30 MW. It sells all of them, and from July 20 more.
        Review review = simulated(
                YearCase.of(100)
                        .with(
                                CapacityContracts.SHEET,
                                CONTRACT,
                                "G2|X|contrato_reserva||30|||",
                                "G2|Y|contrato_reserva|2024-07-01|20|||"),
                "B12");

        assertThat(balances(review, "X")).containsExactly("2024-05-01 30", "2024-07-01 18");
        assertThat(balances(review, "G2")).containsExactly("2024-05-01 0", "2024-07-01 0");
        assertThat(findings(review, "reserva_sin_respaldo").get(0).message().values())
                .containsEntry("since", LocalDate.of(2024, 7, 1));
    }

    @Test
    @Verifies(Rule.PRODUCER_BALANCE)
    void theOperatorsEfficientOfferServesWithoutASimulation() {
        TestCase market = new TestCase()
                .with(
                        Units.SHEET,
                        "codigo|participante|tecnologia|potencia_maxima_mw",
                        "A|G1|motor|100",
                        "B|G2|motor|50")
                .with(CapacityContracts.SHEET, CONTRACT, "G1|D|||95|||", "Z|G1|contrato_reserva||2|||")
                .with(
                        FiledTable.sheetOf(EfficientOffer.TABLE),
                        "anio|unidad|oferta_firme_eficiente_mw",
                        "2024|A|90",
                        "2023|B|50");

        assertThat(balances(market.month(), "G1")).containsExactly("2024-05-01 -3");
        assertThat(balances(market.month(), "G2")).containsExactly("2024-05-01 ?");
    }

    @ParameterizedTest
    @CsvSource({"80|75, 75, 75", "50|75, 50, 70", "20|75, 30, 70"})
    @Verifies(Rule.EXISTING_FIRM_OFFER)
    void anExistingContractsTestSetsAFloor(String contractedAndTested, double efficient, double firm) throws Refusal {
        ProducerBalance balance = simulated(
                        YearCase.of(100)
                                .with(CapacityContracts.SHEET, CONTRACT, "G2|D|||" + contractedAndTested + "||"),
                        "B12")
                .capacity()
                .producers()
                .get(1);

        assertThat(List.of(balance.own().value(), balance.firm().value())).containsExactly(efficient, firm);
    }

    @Test
    @Verifies(Rule.MID_YEAR)
    void aNewcomerAndAChangedUnitAreJudgedApartAndMoveNoOther() throws Refusal {
        Review review = simulated(
                YearCase.of(100)
                        .with(
                                Units.SHEET,
                                "codigo|desde|participante|tecnologia|potencia_maxima_mw",
                                "N|2025-01-01|G2|motor|60",
                                "C|2025-01-01|G2|turbina_vapor|55")
                        .with(VariableCosts.SHEET, "unidad|desde|cvg", "N|2024-10-01|20"),
                "A12",
                "B12",
                "A12!",
                "N12!",
                "C12!");

        assertThat(offers(review)).containsExactly("A 100 0", "B 30 0", "C 0 40", "H 0 25", "N 60 0");
        assertThat(review.capacity().national())
                .extracting(each -> each.offer().value())
                .containsExactly(130.0, 245.0);
    }

    @Test
    @Verifies(Rule.HARVEST)
    void aMillsHarvestHasAFirmOfferOfItsOwn() {
        Review review = new TestCase()
                .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw|coefdisp", "M|turbina_vapor|40|0.9")
                .with(
                        Harvests.SHEET,
                        "unidad|desde|hasta|potencia_mw",
                        "M|2024-11-15|2025-05-10|30",
                        "M|2023-11-15|2024-05-05|")
                .month();

        assertThat(TestCase.printed(
                        new Table<>(DatedOffer.TABLE, review.capacity().datedOffers())))
                .containsExactly("M,2024-05-01,zafra,2024-05-05,,,", "M,2024-11-15,zafra,2025-04-30,30,27,");
        assertThat(review.firm().offers().get(0).offer().value()).isEqualTo(36);
        assertThat(findings(review, "zafra_sin_potencia")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"20, 0", "20.1, 1"})
    @Verifies(Rule.RENEWABLE_FUEL)
    void aRenewablePowerMustHaveBeenSeenTheYearBefore(double declared, int questions) {
        TestCase market = new TestCase()
                .with(
                        Units.SHEET,
                        "codigo|tecnologia|potencia_maxima_mw|potencia_renovable_mw",
                        "M|turbina_vapor|40|" + declared);
        YearCase.YEAR
                .shifted(-1)
                .days()
                .forEach(day -> market.hourly(Generation.SHEET, day, "M", hour -> day.getDayOfYear() == 9 ? 20 : 5));

        assertThat(findings(market.review(), "renovable_sin_respaldo")).hasSize(questions);
    }
}
