package cotejo.rules.sheet;

import static cotejo.rules.TestCase.DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cotejo.rules.TestCase;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class RunTest {
    /** A day whose power is 0 has no programme. */
    private static Snapshot programmes(List<Integer> powers) {
        TestCase days = new TestCase();
        for (int index = 0; index < powers.size(); index++) {
            LocalDate day = DAY.plusDays(index);
            if (powers.get(index) > 0) {
                days.programmed(
                                Units.SHEET,
                                day,
                                "codigo|desde|tecnologia|potencia_maxima_mw",
                                "A|" + day + "|motor|" + powers.get(index))
                        .programmed(
                                AvailablePower.SHEET,
                                day,
                                "unidad|desde|hasta|mw",
                                "A|" + day + "|" + day + "|" + powers.get(index));
            }
        }
        return days.snapshot();
    }

    private static Change write(Snapshot snapshot, Run run, Column<?> column, String text) throws Refusal {
        List<RowKey> keys = run.rows().stream().map(Row::key).toList();
        return new Edits(snapshot, DAY.atStartOfDay())
                .write(
                        run.first().sheet(),
                        List.of(new RowEdit(keys, run.message(), List.of(new RowEdit.Cell(column, null, text)))))
                .change();
    }

    @Test
    void aDayWithNoProgrammeEndsARunOnlyWhereRowsHaveAnEnd() {
        Snapshot snapshot = programmes(List.of(5, 5, 0, 5, 7));

        assertThat(Run.of(snapshot.rows(Units.SHEET)))
                .extracting(Run::until)
                .containsExactly(Optional.of(DAY.plusDays(3)), Optional.empty());
        assertThat(Run.of(snapshot.rows(AvailablePower.SHEET)))
                .extracting(run -> run.until().orElseThrow())
                .containsExactly(DAY.plusDays(1), DAY.plusDays(3), DAY.plusDays(4));
    }

    @Test
    void theUsersOwnRowsAreNeverJoined() {
        Snapshot snapshot = new TestCase()
                .with(AvailablePower.SHEET, "unidad|desde|mw", "A|2025-03-01|5", "A|2025-03-02|5")
                .snapshot();

        assertThat(Run.of(snapshot.rows(AvailablePower.SHEET))).hasSize(2);
    }

    @Test
    void theDatesOfARunCanOnlyBeLeftAsTheyAre() throws Refusal {
        Snapshot snapshot = programmes(List.of(5, 5, 5));
        Run run = Run.of(snapshot.rows(AvailablePower.SHEET)).get(0);

        assertThat(write(snapshot, run, Common.UNTIL, DAY.plusDays(2).toString())
                        .put())
                .isEmpty();
        assertThatThrownBy(
                        () -> write(snapshot, run, Common.UNTIL, DAY.plusDays(9).toString()))
                .hasMessageContaining("edit.runDates");
    }

    @Property(tries = 40, seed = "7")
    void editingARunChangesExactlyTheDaysThatItShows(
            @ForAll @Size(min = 1, max = 8) List<@IntRange(min = 0, max = 2) Integer> powers) throws Refusal {
        Snapshot before = programmes(powers);
        for (Sheet sheet : List.of(Units.SHEET, AvailablePower.SHEET)) {
            Column<Double> power = sheet == Units.SHEET ? Units.MAXIMUM_POWER : AvailablePower.POWER;
            for (Run run : Run.of(before.rows(sheet))) {
                Snapshot after = before.with(write(before, run, power, "99"));
                IntStream.range(-1, 10).mapToObj(DAY::plusDays).forEach(day -> {
                    boolean shown = !day.isBefore(run.from().orElseThrow())
                            && !day.isAfter(run.until().orElse(LocalDate.MAX));
                    Optional<Double> old = on(before, sheet, day).map(row -> row.get(power));
                    assertThat(on(after, sheet, day).map(row -> row.get(power)))
                            .isEqualTo(shown ? Optional.of(99.0) : old);
                    assertThat(!shown || old.equals(run.first().given(power))).isTrue();
                });
            }
        }
    }

    private static Optional<Row> on(Snapshot snapshot, Sheet sheet, LocalDate day) {
        return new DatedRows(snapshot, sheet).on(day, new UnitCode("A"));
    }
}
