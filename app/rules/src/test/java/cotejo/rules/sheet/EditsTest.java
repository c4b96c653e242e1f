package cotejo.rules.sheet;

import static cotejo.rules.TestCase.DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import cotejo.rules.TestCase;
import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditsTest {
    private static final LocalDateTime NOW = DAY.atTime(9, 30);

    private final Snapshot snapshot = new TestCase()
            .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "A|motor|100", "B|motor|50")
            .with(RroOffers.SHEET, "unidad|desde|hasta|precio", "A|2025-03-09|2025-03-15|50")
            .demand(DAY, "D1", hour -> hour)
            .snapshot();
    private final Edits edits = new Edits(snapshot, NOW);
    private final Row offer = snapshot.rows(RroOffers.SHEET).get(0);

    @Test
    void anEditedCellRemembersTheEditAndItsNeighboursTheirCells() throws Refusal {
        Row edited = snapshot.with(edits.setCell(offer, RroOffers.PRICE, " 1,234.5 "))
                .rows(RroOffers.SHEET)
                .get(0);

        assertThat(edited.get(RroOffers.PRICE)).isEqualTo(1234.5);
        assertThat(edited.origin(RroOffers.PRICE)).contains(new Origin.Edited(NOW));
        assertThat(edited.origin(Common.UNTIL)).isEqualTo(offer.origin(Common.UNTIL));
        assertThat(snapshot.rows(RroOffers.SHEET).get(0).get(RroOffers.PRICE)).isEqualTo(50);
    }

    @Test
    void changingAKeyMovesTheRow() throws Refusal {
        assertThat(snapshot.with(edits.setCell(offer, Units.UNIT, "B")).rows(RroOffers.SHEET))
                .extracting(row -> row.get(Units.UNIT).text())
                .containsExactly("B");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "precio|1,234|no se sabe si la coma",
                "precio|1,23|no se sabe si la coma",
                "precio|0,125|no se sabe si la coma",
                "precio|1234,567|no se sabe si la coma",
                "precio|12 MW|no es un número",
                "precio|-1|0 o más",
                "precio|' '|obligatoria",
                "precio|NaN|no es un número",
                "hasta|08/03/2025|antes de empezar",
                "hasta|31/02/2025|no es una fecha",
                "unidad|Z|no figura en Unidades"
            })
    void aBadValueIsRefusedWithItsCause(String name, String text, String cause) {
        Column<?> column = RroOffers.SHEET.columns().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();

        Refusal refusal = catchThrowableOfType(Refusal.class, () -> edits.setCell(offer, column, text));

        assertThat(Texts.in(Language.ES).word(refusal.problems().get(0))).contains(cause);
    }

    @Test
    void aKeyThatIsTakenIsRefused() {
        assertThatThrownBy(() -> edits.setCell(snapshot.rows(Units.SHEET).get(0), Units.CODE, "B"))
                .hasMessageContaining("bad.keyTaken");
    }

    @Test
    void clearingAnHourLeavesAGapAndTheDifferenceNamesIt() throws Refusal {
        Change change = edits.setPeriod(snapshot.rows(Demand.SHEET).get(0), Demand.ENERGY, 4, "");

        assertThat(snapshot.with(change)
                        .rows(Demand.SHEET)
                        .get(0)
                        .figure(Demand.ENERGY, 4)
                        .isKnown())
                .isFalse();
        assertThat(Difference.of(snapshot, change).details().map(Texts.in(Language.ES)::word))
                .containsExactly("Demanda, 10/03/2025 · D1, 04:00–05:00: 5 → (vacío)");
    }

    @Test
    void aNewProgrammeDropsAllOfTheOldOneOfItsDayAndNothingElse() {
        Snapshot both = snapshot.with(Change.putting(new TestCase()
                .programmed(RroOffers.SHEET, DAY, "unidad|desde|precio", "A|2025-03-10|1")
                .programmed(RroOffers.SHEET, DAY.plusDays(1), "unidad|desde|precio", "A|2025-03-11|2")
                .rows()));

        assertThat(both.with(new Change(Set.of(Publication.daily(DAY)), List.of(), List.of()))
                        .rows(RroOffers.SHEET))
                .extracting(row -> row.get(RroOffers.PRICE))
                .containsExactly(50.0, 2.0);
    }
}
