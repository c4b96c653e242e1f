package cotejo.rules.state;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.EXACT;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.firm.Availability;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.MajorMaintenance;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.ProgrammeStates;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plant P has U1 of 60 MW and U2 of 40. The coefficient's window ends with 2025. */
class UnitStatesTest {
    private static final String OUTAGE = "unidad|tipo|inicio|fin|potencia_disponible_mw";
    private static final LocalDateTime START = DAY.atStartOfDay();
    private static final UnitCode U1 = new UnitCode("U1");
    private static final UnitCode P = new UnitCode("P");

    /** From and until are hours of the day; what is left is a percentage. */
    record Event(OutageType type, int from, int until, int left) {
        String line(String unit, double size) {
            return unit + "|" + type.code() + "|" + START.plusHours(from) + "|" + START.plusHours(until) + "|"
                    + (type == OutageType.DERATING ? String.valueOf(size * left / 100) : "");
        }
    }

    private static TestCase plant() {
        return new TestCase()
                .with(Units.SHEET, "codigo|central|tecnologia|potencia_maxima_mw", "U1|P|motor|60", "U2|P|motor|40")
                .parameter("coefdisp_corte", "2025-12-31");
    }

    private static UnitStates states(TestCase market) {
        return new UnitStates(Market.of(market.snapshot()));
    }

    private static Availability first(TestCase market) {
        return market.review().firm().availabilities().get(0);
    }

    /** Every answer that rests on the outages: each hour's state, the coefficient, and the day's report. */
    private static List<String> answers(TestCase market) {
        UnitStates states = states(market.hourly(Generation.SHEET, DAY, "X", hour -> 1));
        List<String> answers = new ArrayList<>();
        for (UnitCode code : List.of(U1, new UnitCode("U2"), P)) {
            for (MarketHour hour : MarketHour.of(DAY)) {
                UnitState state = states.during(code, hour);
                answers.add(code + " " + hour + " " + state.type() + " "
                        + Numerals.fixed(state.power().value(), 6));
                if (!code.equals(P)) {
                    assertThat(states.stretches(code, START, START.plusDays(1)).stream()
                                    .filter(stretch -> hour.overlaps(stretch.from(), stretch.until()))
                                    .map(stretch -> stretch.event().type()))
                            .containsExactlyElementsOf(state.type().stream().toList());
                }
            }
        }
        Review review = market.review();
        review.firm()
                .availabilities()
                .forEach(unit -> Stream.of(unit.forced(), unit.maintenance(), unit.derated())
                        .forEach(hours -> answers.add(Numerals.fixed(hours.value(), 6))));
        answers.add(market.printed("posdespacho_salidas").stream()
                .map(line -> line.split(",", -1))
                .collect(groupingBy(
                        cells -> cells[1] + cells[3],
                        TreeMap::new,
                        Collectors.summingDouble(cells -> Double.parseDouble(cells[4]))))
                .toString());
        return answers;
    }

    @Provide
    Arbitrary<List<Event>> events() {
        return Combinators.combine(
                        Arbitraries.of(OutageType.class),
                        Arbitraries.integers().between(0, 9),
                        Arbitraries.integers().between(3, 6),
                        Arbitraries.integers().between(1, 9))
                .as((type, from, length, left) -> new Event(type, 2 * from, 2 * from + length, 10 * left))
                .list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .uniqueElements(event -> List.of(event.type(), event.from()));
    }

    @Property(seed = "1", tries = 40)
    void anOutageGivesOneResultWholeOrInPiecesAndByPlantOrByUnit(
            @ForAll("events") List<Event> events, @ForAll @IntRange(min = 0, max = 2) int overlap) {
        TestCase whole = plant();
        TestCase pieces = plant();
        TestCase byUnit = plant();
        for (Event event : events) {
            whole.with(Outages.SHEET, OUTAGE, event.line("P", 100));
            byUnit.with(Outages.SHEET, OUTAGE, event.line("U1", 60), event.line("U2", 40));
            pieces.with(
                    Outages.SHEET,
                    OUTAGE,
                    new Event(event.type(), event.from(), event.from() + 1 + overlap, event.left()).line("P", 100),
                    new Event(event.type(), event.from() + 1, event.until(), event.left()).line("P", 100));
        }

        assertThat(answers(whole)).isEqualTo(answers(pieces)).isEqualTo(answers(byUnit));
    }

    @ParameterizedTest
    @CsvSource({
        "00:59, , 50",
        "01:00, DERATING, 30",
        "02:00, EXTERNAL, 0",
        "03:00, MAINTENANCE, 0",
        "04:00, FORCED, 0",
        "05:00, , 50"
    })
    @Verifies(Rule.UNIT_STATE)
    void whatTakesAllComesFirstAndElseTheLeastPowerHolds(LocalTime time, OutageType type, double power) {
        TestCase market = plant().with(AvailablePower.SHEET, "unidad|desde|mw", "U1|2025-03-01|50")
                .with(
                        Outages.SHEET,
                        OUTAGE,
                        new Event(OutageType.DERATING, 1, 5, 50).line("U1", 60),
                        new Event(OutageType.EXTERNAL, 2, 5, 0).line("U1", 60),
                        new Event(OutageType.MAINTENANCE, 3, 5, 0).line("P", 100),
                        new Event(OutageType.FORCED, 4, 5, 0).line("U1", 60));
        UnitState state = states(market).at(U1, DAY.atTime(time));

        assertThat(state.type()).contains(type == null ? OutageType.DERATING : type);
        assertThat(state.power().value()).isEqualTo(power);
    }

    @Test
    @Verifies(Rule.UNIT_STATE)
    void aPlantsDeratingThatRepeatsItsUnitsOutageTakesNothingMore() {
        UnitStates states = states(plant().with(
                        Outages.SHEET,
                        OUTAGE,
                        new Event(OutageType.DERATING, 0, 4, 60).line("P", 100),
                        new Event(OutageType.FORCED, 0, 2, 0).line("U2", 40)));

        assertThat(states.at(U1, START).power().value()).isEqualTo(60);
        assertThat(states.at(P, START).isOut()).isFalse();
        assertThat(states.at(U1, START.plusHours(2)).power().value()).isEqualTo(36);
    }

    @Test
    void aDeratingWithNoPowerLeavesAnUnknownOne() {
        assertThat(states(plant().with(Outages.SHEET, OUTAGE, "P|degradacion|" + START + "||"))
                        .at(U1, START)
                        .power()
                        .isKnown())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"'', 0, 0, 48", "'', 5, 60, 24", "20, 0, 48, 0", "100, 0, 0, 48"})
    @Verifies(Rule.UNIT_STATE)
    void majorMaintenanceHoldsUnlessTheUnitGeneratedAndSparesTheCoefficient(
            String affected, double energy, double power, double hours) {
        TestCase market = plant().with(
                        MajorMaintenance.SHEET, "unidad|desde|dias|afectada_mw", "P|" + DAY + "|2|" + affected)
                .hourly(Generation.SHEET, DAY, "U2", hour -> energy);

        assertThat(states(market).at(U1, START).power().value()).isEqualTo(power);
        assertThat(states(market).at(U1, START.plusDays(2)).type()).isEmpty();
        assertThat(first(market).maintenance().value()).isEqualTo(hours);
        assertThat(first(market).computed().value()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "motor, U1|45, 0, 12",
        "motor, P|75, 0, 12",
        "motor, P|0, 48, 0",
        "motor, U1|60, 0, 0",
        "hidro, U1|45, 0, 0",
        "hidro, U1|0, 0, 0"
    })
    @Verifies(Rule.AVAILABILITY)
    void aDeclarationCountsUnlessItMayBeForLackOfWater(
            String technology, String declared, double forced, double derated) {
        Availability unit = first(
                plant().with(Units.SHEET, "codigo|central|tecnologia|potencia_maxima_mw", "U1|P|" + technology + "|60")
                        .with(AvailablePower.SHEET, "unidad|mw|desde|hasta", declared + "|2025-03-10|2025-03-11"));

        assertThat(unit.forced().value()).isEqualTo(forced);
        assertThat(unit.derated().value()).isCloseTo(derated, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"mantenimiento", "externa"})
    void noPowerDeclaredForAKnownCauseIsNotForced(String type) {
        assertThat(first(plant().with(AvailablePower.SHEET, "unidad|mw|desde|hasta", "U1|0|2025-03-10|2025-03-10")
                                .with(Outages.SHEET, OUTAGE, "P|" + type + "|2025-03-10|2025-03-11|"))
                        .computed()
                        .value())
                .isEqualTo(1);
    }

    @Test
    @Verifies(Rule.UNIT_STATE)
    void aFailureReachesBackForTheCoefficientButNotForWhatWasKnown() {
        TestCase market = plant().with(
                        AvailabilityTests.SHEET,
                        "unidad|aviso|disparo|ultima_salida",
                        "P|2025-03-10 06:00|2025-03-10 09:00|2025-03-01");

        assertThat(states(market).at(U1, DAY.atTime(8, 59)).isOut()).isFalse();
        assertThat(states(market).at(P, DAY.atTime(9, 0)).isOut()).isTrue();
        assertThat(first(market).forced().value()).isEqualTo(306 * 24);
    }

    @ParameterizedTest
    @CsvSource({"IN, FORCED", "M, MAINTENANCE", "CE, EXTERNAL", "RRa,"})
    void aProgrammesStateSaysWhyItHasNoPower(String state, OutageType type) {
        TestCase market = plant().programmed(AvailablePower.SHEET, DAY, "unidad|desde|mw", "U1|" + DAY + "|0")
                .programmed(
                        ProgrammeStates.SHEET, DAY, "unidad|inicio|fin|estado", "U1|2025-03-10|2025-03-11|" + state);

        assertThat(states(market).at(U1, START).type()).isEqualTo(Optional.ofNullable(type));
    }

    @Test
    @Verifies(Rule.AVAILABILITY)
    void noPowerDeclaredDoesNotCountOnADayWithGeneration() {
        assertThat(first(plant().with(AvailablePower.SHEET, "unidad|mw|desde", "U1|0|2025-12-29")
                                .hourly(Generation.SHEET, LocalDate.of(2025, 12, 30), "U1", hour -> 50))
                        .forced()
                        .value())
                .isEqualTo(48);
    }
}
