package cotejo.rules.explain;

import cotejo.rules.text.Message;
import java.util.List;
import java.util.Optional;

/** One node of an explanation: a named value, and either where it was read or how it was reached. */
public interface Step {
    Term term();

    /** Whose value it is and when: unit, day, hour. */
    List<?> about();

    /** The value, or nothing when it is not computable. */
    Optional<?> result();

    default Optional<Origin> source() {
        return Optional.empty();
    }

    default Optional<Clause> clause() {
        return Optional.empty();
    }

    default Optional<Figure> formula() {
        return Optional.empty();
    }

    default List<Message> notes() {
        return List.of();
    }

    /** For a step that is no figure: the note that says it all, on which its explanation opens. */
    default Optional<Message> gist() {
        return Optional.empty();
    }

    /** The steps that this one rests on. Those of a long sum are built as they are asked for. */
    default List<? extends Step> operands() {
        return List.of();
    }

    default Footing footing() {
        return source().map(origin -> Footing.ofInput(origin, about()))
                .orElse(Footing.NONE)
                .and(Footing.of(operands()));
    }
}
