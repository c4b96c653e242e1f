package cotejo.dispatch.result;

import static cotejo.dispatch.result.Grid.DAY;
import static cotejo.dispatch.result.Grid.powers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cotejo.dispatch.check.Breach;
import cotejo.dispatch.check.Checker;
import cotejo.dispatch.check.Constraint;
import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.Schedule;
import cotejo.dispatch.plan.Setpoint;
import cotejo.dispatch.solver.Ending;
import cotejo.dispatch.solver.Goal;
import cotejo.dispatch.source.Assumed;
import cotejo.dispatch.source.Assumption;
import cotejo.dispatch.source.Horizon;
import cotejo.dispatch.source.Setup;
import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.EnergyPackets;
import cotejo.rules.inputs.InitialStates;
import cotejo.rules.inputs.InterruptibleOffers;
import cotejo.rules.inputs.OperatingLimits;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.inputs.PartLoads;
import cotejo.rules.inputs.Regions;
import cotejo.rules.inputs.Reservoirs;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.StartCosts;
import cotejo.rules.inputs.Storages;
import cotejo.rules.inputs.TradedEnergy;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.review.RandomMarket;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Table;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispatchTest {
    private static Grid inFirstHour(double demand) {
        return new Grid(hour -> hour == 1 ? demand : 0);
    }

    @Test
    @Verifies(Rule.LEAST_COST)
    void unitsRunByReferredCostAndKeepTheirRegulatingReserve() throws Refusal {
        Grid grid = inFirstHour(90)
                .with(
                        Units.SHEET,
                        "codigo|tecnologia|potencia_maxima_mw|fpne",
                        "A|motor|51.5|1",
                        "B|motor|103|0.8",
                        "C|motor|103|0.5")
                .with(VariableCosts.SHEET, "unidad|cvg", "A|45", "B|40", "C|30");
        grid.market.rows().removeIf(row -> row.sheet() == Parameters.SHEET);
        Dispatch dispatch = grid.solve();
        DispatchHour first = dispatch.rows(DispatchHour.TABLE).get(0);

        // A gives 51.5 ÷ 1.03; the other 40 MW take 50 of B, at 40 ÷ 0.8.
        assertThat(powers(dispatch, 1)).isEqualTo("A=50 B=50");
        assertThat(first.price().value()).isEqualTo(50);
        assertThat(first.marginal()).hasToString("B");
        assertThat(first.cost().value()).isCloseTo(4250, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"20, 1900", "30, 2850", "30.001, 2400.08", "40, 3200"})
    void aStepsPriceHoldsForAllTheEnergy(double demand, double cost) throws Refusal {
        assertThat(inFirstHour(demand)
                        .unit("A", "turbina_vapor", 50, 80)
                        .unit("B", "motor", 50, 95)
                        .with(PartLoads.SHEET, "unidad|hasta_mw|cvg", "A|30|100", "A||80")
                        .cost())
                .isEqualTo(cost);
    }

    @ParameterizedTest
    @CsvSource({"'', 1, 350", "3, 1, 900", "'', 3, 650"})
    void minimumTimesAndStartCostsDecideWhoRuns(String up, int down, double cost) throws Refusal {
        // Demand of 10 in hours 1 and 3. A cold start costs 100 and a hot one 50; B costs 45 a MWh.
        assertThat(new Grid(hour -> hour == 1 || hour == 3 ? 10 : 0)
                        .unit("A", "turbina_vapor", 50, 10)
                        .unit("B", "motor", 50, 45)
                        .with(
                                OperatingLimits.SHEET,
                                "unidad|potencia_minima_mw|horas_minimas_en_linea|horas_minimas_apagada",
                                "A|5|" + up + "|" + down)
                        .with(StartCosts.SHEET, "unidad|horas_apagada|costo_usd", "A|0|50", "A|2|100")
                        .with(InitialStates.SHEET, "fecha|unidad|potencia_mw|horas_en_estado", DAY + "|A|0|9")
                        .cost())
                .isEqualTo(cost);
    }

    @Test
    void aRampHoldsAUnitBackAndKeepsItOnAsForced() throws Refusal {
        Dispatch dispatch = new Grid(hour -> 40)
                .unit("A", "turbina_vapor", 50, 90)
                .unit("B", "motor", 50, 20)
                .with(OperatingLimits.SHEET, "unidad|potencia_minima_mw|rampa_bajar", "A|4|0.2")
                .with(InitialStates.SHEET, "fecha|unidad|potencia_mw", DAY + "|A|40")
                .solve();

        assertThat(List.of(powers(dispatch, 1), powers(dispatch, 2), powers(dispatch, 3)))
                .containsExactly("A=28 B=12", "A=16 B=24", "B=40");
        assertThat(TestCase.printed(new Table<>(DispatchLine.FORCED, dispatch.rows(DispatchLine.FORCED))))
                .containsExactly(
                        "2025-03-10,00:00,A,arranque_parada,28,90,20", "2025-03-10,01:00,A,arranque_parada,16,90,20");
    }

    @ParameterizedTest
    @CsvSource({"4, 2, 560", "6, 0.5, 580", "7, 2, 630"})
    @Verifies(Rule.RRO_ALLOCATION)
    void reserveGoesWhereItsPriceAndTheEnergyThatItDisplacesCostLeast(double up, double down, double cost)
            throws Refusal {
        // A is cheap and full, so its upward margin would cost 5 + 40 a MW, and B's costs 12.5. B's range is 6, and A's
        // downward margin costs 5.
        assertThat(reserve(up, down).cost()).isEqualTo(cost);
    }

    @Test
    void reserveThatCannotBeMetIsToldWithItsSize() throws Refusal {
        Dispatch dispatch = reserve(11, 0).solve();

        assertThat(dispatch.summary().ending()).isEqualTo(Ending.INFEASIBLE);
        assertThat(dispatch.breaches(false))
                .extracting(Breach::constraint, Breach::amount)
                .containsExactly(tuple(Constraint.RRO_UP, 2.0));
    }

    private static Grid reserve(double up, double down) {
        return inFirstHour(50)
                .with(
                        Units.SHEET,
                        "codigo|tecnologia|potencia_maxima_mw|rango_rro_mw",
                        "A|motor|50|3",
                        "B|motor|50|6",
                        "C|motor|50|9")
                .with(VariableCosts.SHEET, "unidad|cvg", "A|10", "B|50", "C|50")
                .with(RroOffers.SHEET, "unidad|precio", "A|10", "B|25")
                .with(RroAssignments.SHEET, "fecha|hora|unidad|subir_mw|bajar_mw", DAY + "|1|C|" + up + "|" + down);
    }

    @Test
    void aPacketGoesToTheDearestHoursAndARunOfRiverFollowsItsWater() throws Refusal {
        Dispatch dispatch = new Grid(hour -> hour == 19 ? 80 : 20)
                .unit("A", "motor", 50, 30)
                .unit("B", "motor", 50, 90)
                .unit("H", "hidro", 40, 1)
                .unit("R", "hidro", 40, 1)
                .with(EnergyPackets.SHEET, "unidad|desde|hasta|maximo_mwh", "H|2025-03-09|2025-03-15|140")
                .inflow("R", hour -> 5)
                .solve();

        assertThat(powers(dispatch, 19)).isEqualTo("A=50 B=5 H=20 R=5");
        assertThat(dispatch.setup().assumptions()).contains(new Assumption(Assumed.PART_OF_PACKET, "H", 20));
    }

    /** Two rivers bring 40 MW and the wind, which is cheaper, 20. The demand is 45 MW in hour 1, 30 in hour 2, and then 70. */
    private static Grid surplus() {
        return new Grid(hour -> hour == 1 ? 45 : hour == 2 ? 30 : 70)
                .unit("A", "motor", 50, 90)
                .unit("H", "hidro", 50, 5)
                .unit("J", "hidro", 50, 8)
                .unit("W", "eolica", 50, 0)
                .inflow("H", hour -> 30)
                .inflow("J", hour -> 10)
                .inflow("W", hour -> 20);
    }

    @ParameterizedTest
    @CsvSource({"filo_de_agua_primero, H=30 J=10 W=5, H=22.5 J=7.5", "a_prorrata, H=22.5 J=7.5 W=15, H=15 J=5 W=10"})
    @Verifies(Rule.SURPLUS_SHARES)
    void riversTakeTheirTurnInASurplusByTheSwitch(String reading, String slight, String deep) throws Refusal {
        Grid grid = surplus();
        grid.market.parameter("recorte_reparto", reading);
        Dispatch dispatch = grid.solve();

        assertThat(Stream.of(1, 2, 3).map(hour -> Grid.powers(dispatch, hour)))
                .containsExactly(slight, deep, "A=10 H=30 J=10 W=20");
        assertThat(dispatch.breaches(false)).isEmpty();
        assertThat(dispatch.setup().assumptions()).extracting(Assumption::kind).doesNotContain(Assumed.SURPLUS_BY_COST);
    }

    @Test
    void theCheckerSeesARiverCutBeforeTheWind() throws Refusal {
        DispatchProblem problem =
                Setup.of(surplus().market.snapshot(), Horizon.day(DAY)).problem();
        Map<String, Double> powers = Map.of("H", 22.5, "J", 7.5, "W", 15.0);
        Schedule together = new Schedule(problem.plants().stream()
                .map(plant ->
                        List.of(Setpoint.at(powers.getOrDefault(plant.code().text(), 0.0), List.of())))
                .toList());
        DispatchProblem firstHour = new DispatchProblem(problem.periods().subList(0, 1), problem.plants(), List.of());

        assertThat(Checker.check(firstHour, together, Checker.EXACT))
                .extracting(Breach::constraint, Breach::subject, Breach::amount)
                .containsExactly(tuple(Constraint.PRO_RATA, "H", 7.5), tuple(Constraint.PRO_RATA, "J", 2.5));
    }

    @ParameterizedTest
    @CsvSource({"J, H=20 J=10, 1", "W, H=10 W=20, 2"})
    void aRiverGoesByItsCostWhereItOrTheWindCannotGiveAnyShare(String bound, String deep, int listed) throws Refusal {
        Dispatch dispatch = surplus()
                .with(OperatingLimits.SHEET, "unidad|" + OperatingLimits.PURCHASE.name(), bound + "|10")
                .solve();

        assertThat(Grid.powers(dispatch, 2)).isEqualTo(deep);
        assertThat(dispatch.breaches(false)).isEmpty();
        assertThat(dispatch.setup().assumptions())
                .filteredOn(each -> each.kind() == Assumed.SURPLUS_BY_COST)
                .hasSize(listed);
    }

    @Test
    void aReservoirKeepsWaterThatIsWorthMoreUntilItWouldSpill() throws Refusal {
        Dispatch dispatch = new Grid(hour -> 3)
                .unit("A", "motor", 50, 30)
                .unit("H", "hidro", 40, 70)
                .with(Reservoirs.SHEET, "unidad|maximo_mwh|erogacion_minima_mw", "H|100|1")
                .with(InitialStates.SHEET, "fecha|unidad|nivel_mwh", DAY + "|H|60")
                .inflow("H", hour -> 6)
                .solve();

        // Of 144 MWh that flow in, 40 fit, 72 meet the demand and 32 are spilt.
        assertThat(dispatch.rows(DispatchLine.STORES).get(23).level().value()).isCloseTo(100, within(1e-6));
        assertThat(dispatch.summary().cost().value()).isCloseTo(104 * 70, within(1e-3));
    }

    @Test
    @Verifies(Rule.CURTAILMENT)
    void windAndSunGiveUpTheSameShareWhateverTheyCost() throws Refusal {
        assertThat(powers(
                        inFirstHour(30)
                                .unit("S", "solar", 50, 9)
                                .unit("W", "eolica", 50, 1)
                                .inflow("S", hour -> 10)
                                .inflow("W", hour -> 30)
                                .solve(),
                        1))
                .isEqualTo("S=7.5 W=22.5");
    }

    @Test
    @Verifies(Rule.HYBRID_STORAGE)
    void aHybridStoresOnlyItsOwnOutputAndOnlyWithinTheDay() throws Refusal {
        Grid grid = new Grid(hour -> hour == 2 || hour == 20 ? 30 : 0)
                .unit("A", "motor", 10, 1)
                .unit("B", "motor", 50, 100)
                .unit("G", "gha", 50, 0)
                .with(Storages.SHEET, "unidad|energia_mwh|potencia_mw|eficiencia_pct", "G|50|15|80")
                .inflow("G", hour -> hour == 12 ? 20 : 0);
        Dispatch dispatch = grid.solve();

        // It takes 15 of noon's 20 MWh and keeps 12. A's cheap power at other hours is of no use to it.
        assertThat(List.of(powers(dispatch, 2), powers(dispatch, 20))).containsExactly("A=10 B=20", "A=10 B=8 G=12");
        assertThat(dispatch.breaches(false)).isEmpty();
    }

    @Test
    void regionsMinimumPurchasesExportsAndOutagesBind() throws Refusal {
        Grid grid = inFirstHour(60)
                .unit("A", "motor", 90, 10)
                .unit("B", "motor", 90, 50)
                .unit("I", "importacion", 90, 70)
                .unit("O", "motor", 90, 1)
                .with(Regions.SHEET, "region|demanda_pct|salida_maxima_mw", "N|10|20")
                .with(OperatingLimits.SHEET, "unidad|region|compra_minima_mw", "A|N|", "I||4")
                .with(Outages.SHEET, "unidad|inicio|tipo", "O|2025-03-09T00:00|forzada");
        grid.market.hourly(TradedEnergy.EXPORTS, DAY, "X", hour -> 5);

        assertThat(powers(grid.solve(), 1)).isEqualTo("A=26 B=35 I=4");
    }

    @Test
    @Verifies(Rule.FAILURE_COST)
    void demandIsInterruptedBeforeItFailsAndAShortageIsToldWithItsHourAndSize() throws Refusal {
        Dispatch dispatch = inFirstHour(100)
                .unit("A", "motor", 80, 60)
                .with(InterruptibleOffers.SHEET, "participante|bloque|mw|precio", "D|1|5|100")
                .solve();

        assertThat(powers(dispatch, 1)).isEqualTo("(falla)=15 A=80 D/1=5");
        assertThat(dispatch.rows(DispatchHour.TABLE).get(0).price().value()).isEqualTo(200);
        assertThat(Texts.in(Language.ES).word(new DispatchAccount(dispatch).verdict(false)))
                .contains("Demanda sin cubrir, 10/03/2025 · 00:00–01:00, por 15.000 MW");
    }

    @Test
    void aUnitSelectedForFastReserveIsKeptOut() throws Refusal {
        assertThat(powers(
                        inFirstHour(10)
                                .unit("A", "motor", 50, 10)
                                .unit("B", "motor", 50, 90)
                                .with(RraOffers.SHEET, "unidad|potencia_kw|precio|minutos", "A|9000|5|10")
                                .with(RraNeeds.SHEET, "potencia_kw", "6000")
                                .solve(),
                        1))
                .isEqualTo("B=10");
    }

    @Test
    void aWeekMovesAPacketBetweenItsDays() throws Refusal {
        Grid grid = new Grid(hour -> 10)
                .unit("A", "motor", 20, 30)
                .unit("B", "motor", 50, 90)
                .unit("H", "hidro", 40, 0)
                .with(EnergyPackets.SHEET, "unidad|desde|hasta|maximo_mwh", "H|2025-03-10|2025-03-16|240");
        IntStream.range(1, 7).forEach(day -> grid.market.demand(DAY.plusDays(day), "D", hour -> day == 6 ? 30 : 10));

        assertThat(grid.solve(Horizon.week(DAY)).summary().cost().value())
                .isCloseTo(30 * 24 * (6 * 10 + 20), within(1e-3));
    }

    @Test
    void aMissingHourOfDemandIsRefusedAndNotTakenForZero() {
        Refusal refusal = catchThrowableOfType(
                Refusal.class,
                () -> new Grid(hour -> hour == 7 ? Double.NaN : 1)
                        .unit("A", "motor", 5, 1)
                        .solve());

        assertThat(Texts.in(Language.ES).word(refusal.problems().get(0)))
                .contains("No se puede despachar 10/03/2025", "Demanda");
    }

    @Property(seed = "1", tries = 4)
    void aRandomMarketsScheduleIsTheSameInAnyRowOrderAndItsCostIsTheSumOfItsLines(@ForAll long seed) throws Refusal {
        TestCase market = RandomMarket.of(seed, false);
        Dispatch first = Dispatch.of(
                Setup.of(market.snapshot(), Horizon.day(DAY)), new Goal(0.001, 60), Grid.solver(), Progress.SILENT);
        Collections.shuffle(market.rows(), new Random(seed));
        Dispatch second = Dispatch.of(
                Setup.of(market.snapshot(), Horizon.day(DAY)), new Goal(0.001, 60), Grid.solver(), Progress.SILENT);

        assertThat(second.tables().stream().flatMap(TestCase::printed).toList())
                .isEqualTo(first.tables().stream().flatMap(TestCase::printed).toList());
        assertThat(first.rows(DispatchLine.TABLE).stream()
                        .mapToDouble(line -> (Double) DispatchLine.TABLE
                                .field("costo_optimo_usd")
                                .orElseThrow()
                                .valueOf(line))
                        .sum())
                .isCloseTo(first.summary().cost().value(), withinPercentage(1e-7));
    }
}
