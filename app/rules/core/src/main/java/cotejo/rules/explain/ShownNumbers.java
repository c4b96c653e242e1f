package cotejo.rules.explain;

import static java.util.stream.Collectors.joining;

import cotejo.rules.text.Numerals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The numbers of one formula as a reader sees them. It notes whether any of them lost decimals. */
final class ShownNumbers {
    private static final int MOST_KINDS_OF_TERM = 4;

    /** A month of hours. The terms of a sum are built to be looked at, so a longer one is not searched. */
    private static final int LONGEST_SUM_COUNTED = 744;

    private final List<Double> compared = new ArrayList<>();
    private boolean rounded;

    ShownNumbers(Figure formula) {
        noteCompared(formula);
    }

    boolean anyRounded() {
        return rounded;
    }

    String of(Quantity quantity) {
        if (!quantity.isKnown()) {
            return "?";
        }
        double value = quantity.value();
        String shown = Numerals.apartFrom(value, quantity.term().measure().brief(value), compared);
        rounded |= !Numerals.isExact(value, shown);
        return shown;
    }

    /** Nothing for a short sum of different terms, which is written out. */
    Optional<String> ofSum(List<Quantity> terms) {
        return counted(terms)
                .or(() -> terms.size() <= Notation.LONGEST_SUM_SHOWN
                        ? Optional.empty()
                        : Optional.of(term(terms.get(0)) + " + " + term(terms.get(1)) + " + … + "
                                + term(terms.get(terms.size() - 1))));
    }

    private Optional<String> counted(List<Quantity> terms) {
        if (terms.size() < 3 || terms.size() > LONGEST_SUM_COUNTED) {
            return Optional.empty();
        }
        Map<String, Integer> times = new LinkedHashMap<>();
        Term name = terms.get(0).term();
        for (Quantity term : terms) {
            times.merge(term(term), 1, Integer::sum);
            if (times.size() > MOST_KINDS_OF_TERM || !term.term().equals(name)) {
                return Optional.empty();
            }
        }
        return times.size() == terms.size()
                ? Optional.empty()
                : Optional.of(times.entrySet().stream()
                        .map(each -> (each.getValue() == 1 ? "" : each.getValue() + " × ") + each.getKey())
                        .collect(joining(" + ")));
    }

    private String term(Quantity term) {
        String shown = of(term);
        return shown.startsWith("-") ? "(" + shown + ")" : shown;
    }

    /** The two sides of a difference, a least or a greatest must not read alike unless they are. */
    private void noteCompared(Figure figure) {
        if (figure instanceof Operation operation) {
            Operator operator = operation.operator();
            if (operator == Operator.MINUS || operator == Operator.MIN || operator == Operator.MAX) {
                compared.add(operation.left().value());
                compared.add(operation.right().value());
            }
            noteCompared(operation.left());
            noteCompared(operation.right());
        }
    }
}
