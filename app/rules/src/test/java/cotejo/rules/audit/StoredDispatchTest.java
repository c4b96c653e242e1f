package cotejo.rules.audit;

import static cotejo.rules.TestCase.DAY;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Destination;
import cotejo.rules.table.Finding;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A programme that costs 10,000. */
class StoredDispatchTest {
    private static Optional<Finding> finding(StoredDispatch stored) {
        return StoredDispatch.finding(stored.row(Snapshot.EMPTY, DAY.atStartOfDay()));
    }

    @ParameterizedTest
    @CsvSource({"9900, 99.99, true", "9900, 100, false", "9999, 0, true", "9999.01, 0, false", "10050, 0, false"})
    void onlyTheExcessWithTheSameEnergyIsAskedAboutAndOnlyAboveTheGap(double held, double gap, boolean asked) {
        Optional<Finding> found = finding(
                new StoredDispatch(DAY, DAY, 10_000, 5000, "1", "A", 0, new StoredDispatch.Held(held, 0, gap, "A")));

        assertThat(found.map(each -> each.atStake().value()))
                .isEqualTo(asked ? Optional.of(10_000 - held) : Optional.empty());
    }

    @Test
    void oneStoredWithEnergyFreeAloneIsANoteWithNoMoneyAtStake() {
        assertThat(finding(new StoredDispatch(DAY, DAY, 10_000, 5000, "1", "A", 0)))
                .hasValueSatisfying(note -> {
                    assertThat(note.kind().destination()).isEqualTo(Destination.CASE);
                    assertThat(note.atStake().isKnown()).isFalse();
                });
        assertThat(finding(new StoredDispatch(DAY, DAY, 10_000, 10_000, "—", "—", 0)))
                .isEmpty();
    }
}
