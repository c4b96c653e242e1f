package cotejo.rules.filing;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The figures in docs/review.md come from this test, with {@code -Dcotejo.months=100}. */
class DiagnosisTest {
    private static final int MONTHS = Integer.getInteger("cotejo.months", 8);
    private static final List<Suspect> KNOWN = List.of(
            Suspect.OTHER_READING,
            Suspect.OTHER_TEXT,
            Suspect.MARGIN_NOT_HALVED,
            Suspect.CAP_NOT_APPLIED,
            Suspect.FAILURE_IGNORED,
            Suspect.KILOWATTS,
            Suspect.HOUR_SHIFT,
            Suspect.MONTH_DAYS);

    @Property(seed = "1", tries = 20)
    void aCleanFilingHasNoDifference(@ForAll long seed) {
        Diagnosis diagnosis = new Planted(seed).diagnosis();

        assertThat(diagnosis.compared()).isGreaterThan(20);
        assertThat(diagnosis.differences()).isEmpty();
    }

    @Test
    void everyPlantedErrorIsFoundAndNineInTenGetTheirCause() {
        List<Boolean> right = new ArrayList<>();
        KNOWN.forEach(kind -> right.addAll(measure(List.of(kind), MONTHS)));

        assertThat(share(right)).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void anArbitraryAmountIsLeftUnexplained() {
        assertThat(share(measure(List.of(Suspect.UNEXPLAINED), MONTHS))).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void twoErrorsInOneServiceAreToldApart() {
        assertThat(share(measure(List.of(Suspect.CAP_NOT_APPLIED, Suspect.MARGIN_NOT_HALVED), Math.max(MONTHS, 40))))
                .isGreaterThanOrEqualTo(0.75);
    }

    /** For each month in which the errors show: whether the causes given are those planted, and no other. */
    private static List<Boolean> measure(List<Suspect> kinds, int months) {
        List<Boolean> right = new ArrayList<>();
        int folded = 0;
        for (long month = 0; month < months; month++) {
            long seed = new SplittableRandom(month).nextLong();
            if (kinds.stream().allMatch(kind -> new Planted(seed).with(kind).shows())) {
                Planted planted = new Planted(seed);
                kinds.forEach(planted::with);
                List<Root> roots = planted.diagnosis().roots();
                assertThat(roots).as("%s in month %s", kinds, month).isNotEmpty();
                right.add(roots.stream()
                        .map(root -> root.hypothesis().suspect())
                        .collect(toSet())
                        .equals(Set.copyOf(kinds)));
                folded += roots.size() == kinds.size() ? 1 : 0;
            }
        }
        System.out.println(kinds + ": "
                + "%s planted, %s right, %s as one finding each"
                        .formatted(right.size(), Collections.frequency(right, true), folded));
        return right;
    }

    private static double share(List<Boolean> right) {
        return (double) Collections.frequency(right, true) / right.size();
    }
}
