package cotejo.rules.remuneration;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Notation;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.text.Language;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** An amount laid out along one row: its operands in columns, and its own formula over them. No sum is opened, so no other participant's figure shows. */
public final class Working {
    /** The operands that are worth a formula of their own. */
    private static final Set<String> OPENED =
            Set.of("column.margen_mw", "column.precio", "column.precio_nodal", "column.sobrecosto_usd");

    private final Map<String, Quantity> cells = new LinkedHashMap<>();
    private final Set<Quantity> opened = Collections.newSetFromMap(new IdentityHashMap<>());

    private final List<Quantity> inOrder = new ArrayList<>();

    private Working() {}

    static Working of(Quantity amount) {
        Working working = new Working();
        working.open(amount);
        return working;
    }

    List<Term> terms() {
        return cells.values().stream().map(Quantity::term).toList();
    }

    /** The amount's formula, then those of its operands that have their own. */
    List<Message> inWords() {
        return inOrder.stream()
                .flatMap(figure -> figure.formula().stream()
                        .map(formula -> Message.of("claim.equation")
                                .with("term", figure.term())
                                .with("formula", Notation.inWords(formula, Texts.in(Language.ES)))))
                .toList();
    }

    /** Terms that read alike share a column, as measured and programmed energy do. */
    static String heading(Term term) {
        return Texts.in(Language.ES).word(term.measure().after(term));
    }

    public Optional<Quantity> under(Term term) {
        return Optional.ofNullable(cells.get(heading(term)));
    }

    /** For Excel, given the cell of each column; nothing for a figure that stands as a value. */
    @SuppressWarnings("ReferenceEquality") // Two figures of one name may differ, and only one has the column.
    public Optional<String> formula(Quantity figure, Function<Term, String> cell) {
        return figure.formula()
                .filter(formula -> opened.contains(figure))
                .map(formula -> Notation.forExcel(
                        formula,
                        operand -> cells.get(heading(operand.term())) == operand
                                ? cell.apply(operand.term())
                                : Numerals.plain(operand.value())));
    }

    private void open(Quantity figure) {
        List<Quantity> operands = new ArrayList<>();
        List<Quantity> summed = new ArrayList<>();
        figure.formula()
                .filter(Figure::isKnown)
                .ifPresent(formula -> Notation.forExcel(
                        formula,
                        operand -> {
                            operands.add(operand);
                            return "";
                        },
                        terms -> {
                            summed.add(terms.get(0));
                            return Optional.of("");
                        }));
        if (operands.size() < 2 || !summed.isEmpty()) {
            return;
        }
        opened.add(figure);
        inOrder.add(figure);
        for (Quantity operand : operands) {
            if (OPENED.contains(operand.term().key())) {
                open(operand);
            }
            cells.putIfAbsent(heading(operand.term()), operand);
        }
    }
}
