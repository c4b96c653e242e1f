package cotejo.dispatch.solver;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.sheet.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChildSolverTest {
    /** A market-split problem: any choice is a solution, and proving the best takes far longer than a test. */
    private static Mip endless() {
        Random random = new Random(1);
        MipBuilder builder = new MipBuilder();
        List<Linear> chosen = IntStream.range(0, 60)
                .mapToObj(index -> builder.integer(0, 1, 0))
                .toList();
        for (int row = 0; row < 7; row++) {
            Linear over = builder.number(0, 1e4, 0);
            Linear under = builder.number(0, 1e4, 0);
            builder.cost(over.plus(under));
            builder.equal(
                    Linear.sum(chosen.stream()
                                    .map(each -> each.times(random.nextInt(100)))
                                    .toList())
                            .plus(under)
                            .minus(over),
                    Linear.of(1500));
        }
        return builder.build();
    }

    @Test
    void cancellingKeepsTheBestSolutionAndEndsTheChild() throws Refusal {
        Set<ProcessHandle> before = ProcessHandle.current().children().collect(toSet());
        try (Solver solver = new ChildSolver()) {
            ProcessHandle child = ProcessHandle.current()
                    .children()
                    .filter(each -> !before.contains(each))
                    .findFirst()
                    .orElseThrow();
            Found found = solver.solve(endless(), new Goal(0, 600), best -> {
                if (best.hasSolution()) {
                    throw new CancellationException();
                }
            });

            assertThat(found.ending()).isEqualTo(Ending.CANCELLED);
            assertThat(child.onExit()).succeedsWithin(Duration.ofSeconds(30));
            assertThat(solver.solve(endless().fixedAt(found.values()), new Goal(0, 600), best -> {})
                            .objective())
                    .isCloseTo(found.objective(), within(1e-3));
        }
    }

    @Test
    void aChildThatDiesIsARefusal() throws Refusal {
        Set<ProcessHandle> before = ProcessHandle.current().children().collect(toSet());
        try (Solver solver = new ChildSolver()) {
            assertThatThrownBy(() -> solver.solve(
                            endless(),
                            new Goal(0, 600),
                            best -> ProcessHandle.current()
                                    .children()
                                    .filter(each -> !before.contains(each))
                                    .forEach(ProcessHandle::destroyForcibly)))
                    .isInstanceOf(Refusal.class);
        }
    }
}
