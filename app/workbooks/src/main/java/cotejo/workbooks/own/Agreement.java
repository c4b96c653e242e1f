package cotejo.workbooks.own;

import cotejo.rules.explain.Origin;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The one reading that all the clues allow.
 *
 * @param written as the first clue to allow it has it
 */
record Agreement<T>(T value, String written, Clue clue) {
    /** What a clue allows, each with its words; empty if it says nothing. With {@code hints}, a title's quantities count too. */
    interface Aspect<T> {
        Map<T, String> in(Clue clue, boolean hints);
    }

    /** Hints count only where nothing else speaks. {@code cell} is the one to blame for a clue that has none. */
    static <T> Optional<Agreement<T>> among(List<Clue> clues, Aspect<T> aspect, Origin cell) throws Refusal {
        Optional<Agreement<T>> stated = among(clues, aspect, false, cell);
        return stated.isPresent() ? stated : among(clues, aspect, true, cell);
    }

    private static <T> Optional<Agreement<T>> among(List<Clue> clues, Aspect<T> aspect, boolean hints, Origin cell)
            throws Refusal {
        Map<T, String> allowed = new LinkedHashMap<>();
        Clue first = null;
        for (Clue clue : clues) {
            Map<T, String> said = aspect.in(clue, hints);
            if (said.isEmpty()) {
                continue;
            } else if (first == null) {
                first = clue;
                allowed.putAll(said);
            } else if (Collections.disjoint(allowed.keySet(), said.keySet())) {
                throw refusal(
                        first,
                        cell,
                        Message.of("read.unitsDisagree")
                                .with("unit", List.copyOf(allowed.values()))
                                .with("other", List.copyOf(said.values()))
                                .with("place", clue.place()));
            }
            allowed.keySet().retainAll(said.keySet());
        }
        if (first == null) {
            return Optional.empty();
        } else if (allowed.size() > 1) {
            throw refusal(first, cell, Message.of("read.severalUnits").with("units", List.copyOf(allowed.values())));
        }
        Map.Entry<T, String> only = allowed.entrySet().iterator().next();
        return Optional.of(new Agreement<>(only.getKey(), only.getValue(), first));
    }

    static Refusal refusal(Clue clue, Origin otherwise, Message cause) {
        return new Refusal(List.of(new Problem(Objects.requireNonNullElse(clue.origin(), otherwise), cause)));
    }
}
