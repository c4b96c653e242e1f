package cotejo.rules.pradis;

import static cotejo.rules.TestCase.EXACT;
import static cotejo.rules.TestCase.findings;
import static cotejo.rules.history.Programmes.march;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cotejo.rules.TestCase;
import cotejo.rules.explain.Quantity;
import cotejo.rules.history.Programmes;
import cotejo.rules.inputs.PradisDraws;
import cotejo.rules.inputs.PradisSelections;
import cotejo.rules.inputs.Units;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Destination;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The Sundays of March 2025 are the 2nd, 9th, 16th, 23rd and 30th. */
class IndicativePradisTest {
    private final Programmes programmes = new Programmes();

    private static IndicativePradis of(Review review) {
        return new IndicativePradis(review.market(), review.span(), review.firm());
    }

    private IndicativePradis week(int sunday) {
        return of(programmes.market().on(march(sunday)));
    }

    private static List<Double> scores(Candidate row) {
        return Stream.of(row.idleHours(), row.hoursSinceCall(), row.forcedOutages())
                .map(Quantity::value)
                .toList();
    }

    @Test
    void theFourCriteriaThatProgrammesGiveShareTheWeights() {
        programmes
                .column(8, "A", "IN 50 OD OD")
                .column(8, "B", "OD 50 50 50")
                .column(9, "A", "OD")
                .column(9, "B", "OD");

        List<PradisEntry> entries = week(9).entries();

        assertThat(scores(week(9).criteria().get(0))).containsExactly(18.0, 12.0, 1.0);
        assertThat(entries.get(0).probability().value()).isCloseTo((35 * 0.75 + 25 + 10 + 5) / 75, EXACT);
        assertThat(entries.get(1).probability().value()).isCloseTo(35 * 0.25 / 75, EXACT);
        assertThat(entries.get(0).part(Criterion.FAILED_STARTS).result()).isEmpty();
        assertThat(week(9).criteria().get(0).failedStarts().result()).isEmpty();
    }

    @Test
    void everyExportedRowSaysWhatItIs() {
        programmes.column(7, "A", "OD").column(8, "A", "OD");

        assertThat(Stream.of("pradis", "pradis_criterios")
                        .flatMap(table -> programmes.market().printed(table).stream()))
                .hasSize(4)
                .allSatisfy(
                        row -> assertThat(row).contains(",programa,2,PRADIS indicativo", "faltan: Arranques fallidos"));
        assertThat(findings(programmes.market().month(), "pradis_indicativo"))
                .singleElement()
                .matches(finding -> finding.kind().destination() == Destination.CASE);
    }

    @Test
    void aWeekLooksBackAndUsesItsOwnDaysOnlyWithNothingInTheWeekBefore() {
        programmes.column(8, "A", "OD").column(9, "A", "OD").column(29, "A", "OD");

        assertThat(of(programmes.market().month()).criteria())
                .extracting(row ->
                        row.week().getDayOfMonth() + ": " + row.idleHours().value())
                .containsExactly("2: 24.0", "9: 24.0", "16: 48.0", "23: 72.0", "30: 72.0");
    }

    @Test
    void aWeekFarFromAnyProgrammeHasNoRows() {
        programmes.column(8, "A", "OD");

        assertThat(week(16).entries()).isEmpty();
    }

    @Test
    void anOutageIsOneUntilThePlantIsBackAndDaysNotLoadedAreNoHours() {
        programmes.column(3, "A", "50 IN").column(4, "A", "IN M IN").column(7, "A", "IN OD IN OD");

        assertThat(scores(week(9).criteria().get(0))).containsExactly(60.0, 60.0, 2.0);
    }

    @Test
    void candidatesAreTheTestableColumnsThatAreAvailableAsTheWeekBegins() {
        for (int day : List.of(8, 9)) {
            programmes.column(day, "A", "OD").listing(day, "A1|P|2025-03-01|2025-03-31|25");
            programmes
                    .column(day, "BACK", day == 8 ? "IN" : "OD IN")
                    .column(day, "OUT", day == 8 ? "OD" : "IN OD")
                    .column(day, "SHOP", "M");
            programmes
                    .column(day, "NEW", "F")
                    .column(day, "OLD", "motor|0", "IN")
                    .column(day, "SUN", "solar|10", "5");
            programmes.market().programmed(Units.SHEET, march(day), "codigo|tecnologia", "IMP|importacion");
        }

        assertThat(week(9).entries())
                .extracting(entry -> entry.unit() + " " + entry.exclusion() + " "
                        + entry.probability().exceeds(0))
                .containsExactly("A null true", "BACK null true", "OUT FORCED_OUTAGE false", "SHOP MAINTENANCE false");
    }

    @Test
    void aCriterionThatOneCandidateLacksIsLeftOutForAllAndNamed() {
        programmes.column(8, "A", "50").column(8, "B", "OD").listing(8, "A1|IF|2025-03-01|2025-03-31|");

        PradisEntry entry = week(9).entries().get(1);

        assertThat(entry.probability().value()).isCloseTo(1, EXACT);
        assertThat(entry.indication().lacking()).containsExactly(Criterion.FAILED_STARTS, Criterion.UNAVAILABILITY);
    }

    @Test
    void nothingIsDrawnOrAuditedFromIt() {
        TestCase market = programmes.column(8, "A", "OD").column(8, "B", "50").market();

        assertThatThrownBy(() -> Pradis.recordDraw(market.snapshot(), march(9).atStartOfDay(), march(9), "x", 2))
                .isInstanceOf(Refusal.class);

        market.with(PradisDraws.SHEET, "semana|semilla", "2025-03-09|x");
        market.with(PradisSelections.SHEET, "semana|unidad", "2025-03-09|B");
        assertThat(week(9).entries()).hasSize(2).allMatch(entry -> entry.draw() == null);
        assertThat(Stream.of("pradis_sorteos", "pradis_ordenes", "pradis_probabilidades")
                        .flatMap(table -> market.printed(table).stream()))
                .isEmpty();
        assertThat(market.kinds())
                .contains("pradis_semana_sin_auditar")
                .doesNotContain("pradis_elegida_excluida", "pradis_improbable");
    }

    @Test
    void theUsersOwnUnitsLeaveNoPlaceForIt() {
        programmes
                .column(8, "A", "OD")
                .market()
                .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "A|motor|100");

        assertThat(week(9).entries()).isEmpty();
    }

    @Property(seed = "1", tries = 50)
    void theChancesOfAWeeksCandidatesAddUpToOne(@ForAll long seed) {
        Random random = new Random(seed);
        Programmes typed = new Programmes();
        List<String> cells = List.of("0", "40", "OD", "RRa", "IN", "M", "CE", "-");
        random.ints(6, 1, 32)
                .distinct()
                .forEach(day -> List.of("A", "B", "C")
                        .forEach(plant -> typed.column(
                                day,
                                plant,
                                String.join(
                                        " ",
                                        random.ints(4, 0, cells.size())
                                                .mapToObj(cells::get)
                                                .toList()))));

        Map<LocalDate, Double> totals = new HashMap<>();
        of(typed.market().month()).entries().stream()
                .filter(entry -> entry.exclusion() == null)
                .forEach(entry -> totals.merge(entry.week(), entry.probability().value(), Double::sum));

        assertThat(totals.values()).allSatisfy(total -> assertThat(total).isCloseTo(1, EXACT));
    }
}
