package cotejo.rules.explain;

import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a figure rests on, and how much of its period it covers. It follows from the operands: a figure is as
 * programmed, as assumed and as partial as the weakest of them.
 *
 * @param measured it uses the case's own data, metered or declared
 * @param assumed it uses a default that no text states, a supposed value, or a check that could not be made
 * @param lacksParts a sum in it left out terms that are not computable
 * @param coverage nothing for a figure that is no total over a period
 */
public record Footing(
        boolean measured,
        boolean programmed,
        boolean assumed,
        boolean lacksParts,
        @Nullable Coverage coverage) implements Worded {
    /** Of a constant. */
    public static final Footing NONE = new Footing(false, false, false, false, null);

    public static final Footing MEASURED = new Footing(true, false, false, false, null);
    public static final Footing PROGRAMMED = new Footing(false, true, false, false, null);
    public static final Footing ASSUMED = new Footing(false, false, true, false, null);
    static final Footing LACKING = new Footing(false, false, false, true, null);

    /** A row of input, which knows what kind of data it holds. */
    public interface Bearer {
        Footing footing();
    }

    public static Footing of(List<? extends Step> steps) {
        Footing all = NONE;
        for (Step step : steps) {
            all = all.and(step.footing());
        }
        return all;
    }

    /** Of a value that was read. A default that the norm itself states is as good as a constant. */
    static Footing ofInput(Origin origin, List<?> about) {
        if (origin instanceof Origin.ByDefault fallback) {
            return fallback.confirmed() ? NONE : ASSUMED;
        }
        if (origin instanceof Origin.Supposed) {
            return ASSUMED;
        }
        return !about.isEmpty() && about.get(0) instanceof Bearer row ? row.footing() : MEASURED;
    }

    public Footing and(Footing other) {
        if (other.isSame(NONE) || other.isSame(this)) {
            return this;
        }
        return new Footing(
                measured || other.measured,
                programmed || other.programmed,
                assumed || other.assumed,
                lacksParts || other.lacksParts,
                coverage == null || (other.coverage != null && other.coverage.isLessThan(coverage))
                        ? other.coverage
                        : coverage);
    }

    /** As {@code equals}, whose generated form is slow until Java's second compiler has been over it. */
    private boolean isSame(Footing other) {
        return measured == other.measured
                && programmed == other.programmed
                && assumed == other.assumed
                && lacksParts == other.lacksParts
                && Objects.equals(coverage, other.coverage);
    }

    /** A total's own days stand for those of its parts, but do not make a partial part whole. */
    public Footing over(Coverage days) {
        return new Footing(measured, programmed, assumed, lacksParts || (days.isWhole() && !isWhole()), days);
    }

    public boolean isWhole() {
        return !lacksParts && (coverage == null || coverage.isWhole());
    }

    /** Nothing for a figure made of constants. */
    public Optional<Support> support() {
        if (measured && programmed) {
            return Optional.of(assumed ? Support.ALL : Support.BOTH);
        } else if (measured) {
            return Optional.of(assumed ? Support.MEASURED_AND_ASSUMED : Support.MEASURED);
        } else if (programmed) {
            return Optional.of(assumed ? Support.PROGRAMMED_AND_ASSUMED : Support.PROGRAMMED);
        }
        return assumed ? Optional.of(Support.ASSUMED) : Optional.empty();
    }

    /** The days covered and whether parts are missing; empty for a figure that is whole and has no period. */
    public List<Worded> extent() {
        return Stream.<Worded>concat(
                        Stream.ofNullable(coverage),
                        Stream.of(Message.of("footing.lacksParts")).filter(note -> lacksParts))
                .toList();
    }

    @Override
    public Message message() {
        return Message.joining(
                Stream.concat(support().stream(), extent().stream()).toList());
    }
}
