package cotejo.rules.firm;

import static cotejo.rules.TestCase.EXACT;
import static cotejo.rules.TestCase.findings;
import static cotejo.rules.history.Programmes.march;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.explain.Outline;
import cotejo.rules.explain.Quantity;
import cotejo.rules.history.Programmes;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.MajorMaintenance;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Indicator;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.state.Condition;
import cotejo.rules.state.Spell;
import cotejo.rules.state.UnitState;
import cotejo.rules.state.UnitStates;
import cotejo.rules.table.Destination;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IndicativeAvailabilityTest {
    private static final String ALL_MONTH = "|2025-03-01|2025-03-31 23:59|";

    private final Programmes programmes = new Programmes();

    private Availability of(String unit) {
        return programmes.market().month().firm().availabilities().stream()
                .filter(each -> each.unit().code().text().equals(unit))
                .findFirst()
                .orElseThrow();
    }

    /** HD, HMP, HIF and HED. */
    private List<Double> hours(String unit) {
        Availability row = of(unit);
        return Stream.of(row.available(), row.maintenance(), row.forced(), row.derated())
                .map(Quantity::value)
                .toList();
    }

    private String cell(String unit, String column) {
        return Availability.TABLE.field(column).orElseThrow().plain(of(unit), Texts.in(Language.ES));
    }

    @Test
    void onlyTheDaysLoadedCount() {
        programmes.column(3, "A", "50 OD RRa IN").column(20, "A", "M IN");

        assertThat(hours("A")).containsExactly(18.0, 12.0, 18.0, 0.0);
        assertThat(of("A").computed().value()).isCloseTo(30.0 / 48, EXACT);
        assertThat(cell("A", "base")).isEqualTo("programa");
        assertThat(cell("A", "dias")).isEqualTo("2");
        assertThat(cell("A", "nota")).contains("Indicativo", "2 días", "03/03/2025", "20/03/2025", "Faltan dos años");
    }

    @Test
    void aLaterSeasonalYearIsNoHistoryAndTheOneBeforeIs() {
        Snapshot snapshot = programmes.column(3, "A", "IN").market().snapshot();

        assertThat(Stream.of(2023, 2024, 2025, 2026)
                        .map(year -> new FirmYear(Market.of(snapshot), new Span.SeasonalYear(year))
                                .availabilities()
                                .get(0)
                                .computed()
                                .isKnown()))
                .containsExactly(false, true, true, false);
    }

    @Test
    void futureTestingExternalAndEmptyTimeCountsNeitherWay() {
        programmes.column(3, "A", "F FP CE - 10 IN").column(4, "A", "CE").column(5, "A", "motor|0", "IN");

        assertThat(hours("A")).containsExactly(4.0, 0.0, 4.0, 0.0);
        assertThat(cell("A", "dias")).isEqualTo("1");
    }

    @Test
    void codesWithNoEvidenceHaveNoFigure() {
        programmes
                .column(3, "A", "10")
                .column(3, "NEW", "F")
                .column(3, "OLD", "motor|0", "IN")
                .listing(3, "A1|IF" + ALL_MONTH + "20");
        programmes.market().programmed(Units.SHEET, march(3), "codigo|tecnologia", "IMP|importacion");

        assertThat(List.of("A1", "NEW", "OLD", "IMP")).allSatisfy(unit -> {
            assertThat(hours(unit)).allMatch(hours -> hours.isNaN());
            assertThat(of(unit).computed().result()).isEmpty();
            assertThat(cell(unit, "dias")).isEqualTo("0");
        });
    }

    @Test
    void theNightIsNoForcedOutageOfASolarPlant() {
        programmes.column(3, "S", "solar|10", "IN 5 5 IN").column(3, "W", "eolica|10", "M 5");

        assertThat(of("S").computed().result()).isEmpty();
        assertThat(cell("S", "nota")).contains("falta de sol");
        assertThat(hours("W")).containsExactly(12.0, 12.0, 0.0, 0.0);
    }

    @Test
    void eachDayHasItsOwnListSoAnOutageThatRecursMovesOrIsDroppedCountsOnce() {
        programmes.column(3, "A", "50").listing(3, "A1|IF|2025-03-03 12:00|2025-03-04 05:59|25");
        programmes.column(4, "A", "50").listing(4, "A1|IF|2025-03-03 12:00|2025-03-09|25");
        programmes.column(5, "A", "50");

        assertThat(hours("A")).containsExactly(72.0, 0.0, 0.0, 36 * 0.25);
    }

    @Test
    void machinesAddUpOnceEachAndTheirMaintenanceDoesNotLowerTheCoefficient() {
        programmes
                .column(3, "A", "10")
                .listing(
                        3,
                        "A1|P" + ALL_MONTH + "25",
                        "A1|P|2025-03-03 06:00|2025-03-03 12:00|10",
                        "A2|P" + ALL_MONTH + "25",
                        "A2|NP|2025-03-03 12:00|2025-03-04|25",
                        "A|P" + ALL_MONTH + "20",
                        "A3|C" + ALL_MONTH + "25",
                        "A4|IF" + ALL_MONTH + "0",
                        "A5|IF" + ALL_MONTH + "200");

        assertThat(hours("A")).containsExactly(15.0, 12 * 0.5 + 12 * 0.25, 0.0, 12 * 0.25);
        assertThat(of("A").computed().value()).isCloseTo(21.0 / 24, EXACT);
    }

    @Test
    void aWholeOutageOnTheListYieldsToAColumnThatRunsOrIsOnOffer() {
        programmes.column(3, "A", "50 OD 0 M").listing(3, "A|NP" + ALL_MONTH + "100");

        assertThat(hours("A")).containsExactly(12.0, 0.0, 12.0, 0.0);
    }

    @Test
    void programmedMaintenanceOfNineTenthsExplainsAnUnavailablePlantToTheMinute() {
        programmes.column(3, "A", "IN").column(3, "B", "IN");
        programmes.listing(
                3,
                "A|P|2025-03-03 00:01|2025-03-03 07:00|90",
                "A|P|2025-03-03 07:01|2025-03-03 23:59|90",
                "B|P" + ALL_MONTH + "89.9");

        assertThat(hours("A")).containsExactly(0.0, 24.0, 0.0, 0.0);
        assertThat(hours("B")).containsExactly(0.0, 0.0, 24.0, 0.0);
    }

    @Test
    void aPlantsWholeMaintenanceIsThatOfItsUnitsColumns() {
        programmes.column(3, "A1", "IN").column(3, "A2", "IN").listing(3, "A|P" + ALL_MONTH + "200");
        programmes
                .market()
                .programmed(
                        Units.SHEET,
                        march(3),
                        "codigo|desde|tecnologia|potencia_maxima_mw|central",
                        "A1|2025-03-03|motor|100|A",
                        "A2|2025-03-03|motor|100|A");

        assertThat(hours("A2")).containsExactly(0.0, 24.0, 0.0, 0.0);
    }

    @Test
    void aMachineWithNoPowerIsNotOneOfZero() {
        programmes.column(3, "A", "50").column(3, "B", "50").listing(3, "A1|IF" + ALL_MONTH, "B1|P" + ALL_MONTH);

        assertThat(of("A").computed().result()).isEmpty();
        assertThat(of("B").maintenance().result()).isEmpty();
        assertThat(of("B").computed().result()).contains(1.0);
    }

    @Test
    void lowerPowerWithNoCauseIsShownBesideTheCoefficient() {
        programmes.column(3, "A", "50").column(3, "R", "RRa").listing(3, "A1|P" + ALL_MONTH + "25");
        programmes
                .market()
                .programmed(
                        ProgrammeLimits.SHEET,
                        march(3),
                        "fecha|unidad|potencia_disponible_mw",
                        "2025-03-03|A|50",
                        "2025-03-03|R|0");

        assertThat(of("A").computed().value()).isEqualTo(1);
        assertThat(cell("A", "horas_sin_causa")).isEqualTo("6");
        assertThat(cell("A", "nota")).contains("Bajaría a 0.75");
        assertThat(cell("R", "horas_sin_causa")).isEqualTo("0");
    }

    @Test
    void theCasesOwnMaintenanceAndDeclarationsComeBeforeTheProgramme() {
        programmes.column(3, "A", "IN").column(3, "B", "50 OD").column(3, "H", "hidro|100", "OD");
        programmes
                .market()
                .with(MajorMaintenance.SHEET, "unidad|desde|dias", "A|2025-03-03|1")
                .with(AvailablePower.SHEET, "unidad|desde|mw", "B|2025-03-03|0", "H|2025-03-03|0");

        assertThat(hours("A")).containsExactly(0.0, 24.0, 0.0, 0.0);
        assertThat(hours("B")).containsExactly(12.0, 0.0, 12.0, 0.0);
        assertThat(hours("H")).containsExactly(24.0, 0.0, 0.0, 0.0);
    }

    @Test
    void aPartsOutageDoesNotChangeWhyTheWholePlantIsOut() {
        programmes
                .column(3, "A", "M")
                .column(3, "B", "IN")
                .listing(3, "A|P" + ALL_MONTH + "100", "A1|IF" + ALL_MONTH + "10", "B1|P" + ALL_MONTH + "25");
        programmes
                .market()
                .programmed(ProgrammeLimits.SHEET, march(3), "fecha|unidad|potencia_disponible_mw", "2025-03-03|B|0");

        assertThat(hours("A")).containsExactly(0.0, 24.0, 0.0, 0.0);
        assertThat(hours("B")).containsExactly(0.0, 0.0, 24.0, 0.0);
    }

    @Test
    void nothingIsBuiltOnItAndItAsksNothing() {
        Review review = programmes.column(3, "A", "50").market().month();

        assertThat(review.firm().coefficientOf(new UnitCode("A")).result()).isEmpty();
        assertThat(review.firm().offerOf(new UnitCode("A")).result()).isEmpty();
        assertThat(review.keyFigures()).noneMatch(figure -> figure.indicator() == Indicator.FIRM_OFFER);
        assertThat(review.firm().findings()).allMatch(finding -> finding.kind().destination() == Destination.CASE);
        assertThat(findings(review, "disponibilidad_indicativa")).hasSize(1);
    }

    @Test
    void theUsersOwnOutagesGiveTheNormsCoefficient() {
        programmes
                .column(3, "A", "IN")
                .market()
                .with(Outages.SHEET, "unidad|tipo|inicio|fin", "A|forzada|2023-01-01|2023-01-02");

        assertThat(of("A").inForce().value()).isCloseTo(17_496.0 / 17_520, EXACT);
        assertThat(cell("A", "base")).isEqualTo("datos_propios");
    }

    @Test
    void theExplanationReachesTheCells() {
        programmes.column(3, "A", "50 IN").listing(3, "A1|IF" + ALL_MONTH + "25");
        List<String> lines = new ArrayList<>();

        Outline.write(of("A").computed(), Texts.in(Language.ES), true, lines::add);

        assertThat(String.join("\n", lines))
                .contains(
                        "no es el coeficiente de la norma",
                        "hoja PROGRAMA",
                        "ProgramaEstados",
                        "ProgramaMantenimientos");
    }

    @Property(seed = "1", tries = 100)
    void everyHourCountsOnceAndAsTheUnitsStateHasIt(@ForAll long seed) {
        Random random = new Random(seed);
        Programmes typed = new Programmes();
        List<String> cells = List.of("0", "40", "OD", "RRa", "IN", "M");
        int[] days = random.ints(4, 1, 29).distinct().toArray();
        for (int day : days) {
            typed.column(
                    day,
                    "A",
                    String.join(
                            " ",
                            random.ints(6, 0, cells.size()).mapToObj(cells::get).toList()));
            for (int row = random.nextInt(6); row > 0; row--) {
                LocalDateTime start = march(day).atStartOfDay().plusMinutes(random.nextInt(-600, 1440));
                typed.listing(
                        day,
                        String.join(
                                "|",
                                List.of("A", "A1", "A2", "A3").get(random.nextInt(4)),
                                List.of("P", "NP", "IF", "C").get(random.nextInt(4)),
                                start.toString(),
                                start.plusMinutes(random.nextInt(2000)).toString(),
                                Integer.toString(random.nextInt(120))));
            }
        }

        Availability row = typed.market().month().firm().availabilities().get(0);

        double all = row.available().value()
                + row.maintenance().value()
                + row.forced().value();
        assertThat(all).isCloseTo(24.0 * days.length, EXACT);
        assertThat(row.derated().value()).isBetween(0.0, row.available().value() + 1e-9);
        assertThat(row.computed().value())
                .isCloseTo(
                        (row.available().value()
                                        + row.maintenance().value()
                                        - row.derated().value())
                                / all,
                        EXACT);

        UnitStates states = new UnitStates(Market.of(typed.market().snapshot()));
        for (Spell spell : requireNonNull(row.indicative()).spells()) {
            UnitState state = states.at(new UnitCode("A"), spell.from());
            if (spell.condition() == Condition.FORCED || spell.condition() == Condition.MAINTENANCE) {
                assertThat(state.type())
                        .contains(spell.condition() == Condition.FORCED ? OutageType.FORCED : OutageType.MAINTENANCE);
            } else if (state.isOut()) {
                assertThat(requireNonNull(state.cause()).kind()).isEqualTo(UnitEvent.Kind.PROGRAMME_LIST);
            }
        }
    }
}
