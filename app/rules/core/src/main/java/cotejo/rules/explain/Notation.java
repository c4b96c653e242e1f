package cotejo.rules.explain;

import static java.util.stream.Collectors.joining;

import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Writes a formula in words, with the user's numbers, or for Excel. */
public final class Notation {
    static final int LONGEST_SUM_SHOWN = 6;
    private static final int ADDITIVE = 1;
    private static final int MULTIPLICATIVE = 2;
    private static final int ATOM = 4;

    private final boolean excel;
    private final Function<Quantity, String> operand;
    private final Function<List<Quantity>, Optional<String>> abbreviation;

    private Notation(
            boolean excel,
            Function<Quantity, String> operand,
            Function<List<Quantity>, Optional<String>> abbreviation) {
        this.excel = excel;
        this.operand = operand;
        this.abbreviation = abbreviation;
    }

    public static String inWords(Figure formula, Texts texts) {
        Function<Quantity, String> name = quantity -> texts.word(quantity.term());
        return new Notation(false, name, terms -> {
                    List<String> names = terms.stream()
                            .limit(LONGEST_SUM_SHOWN)
                            .map(name)
                            .distinct()
                            .toList();
                    return names.size() == 1 ? Optional.of("Σ " + names.get(0)) : Optional.empty();
                })
                .write(formula, 0);
    }

    /** Each operand is rounded as its unit is, and equal terms of a sum are counted. */
    public static String withNumbers(Figure formula) {
        return withNumbers(new ShownNumbers(formula), formula);
    }

    static String withNumbers(ShownNumbers numbers, Figure formula) {
        return new Notation(false, numbers::of, numbers::ofSum).write(formula, 0);
    }

    /** In the syntax that workbook files store, without the leading "=". {@code reference} gives each operand's cell or value. */
    public static String forExcel(Figure formula, Function<Quantity, String> reference) {
        return forExcel(formula, reference, terms -> Optional.empty());
    }

    /** {@code sum} may give a sum's terms as one function call. */
    public static String forExcel(
            Figure formula, Function<Quantity, String> reference, Function<List<Quantity>, Optional<String>> sum) {
        return new Notation(true, reference, sum).write(formula, 0);
    }

    private String write(Figure figure, int binding) {
        if (figure instanceof Quantity quantity) {
            String text = operand.apply(quantity);
            return bracket(text, text.startsWith("-") ? ADDITIVE : ATOM, binding);
        } else if (figure instanceof Operation operation) {
            return write(operation, binding);
        } else if (figure instanceof Sum sum && !sum.terms().isEmpty()) {
            Optional<String> whole = abbreviation.apply(sum.terms());
            String text = whole.orElseGet(() -> sum.terms().stream()
                    .map(term -> write(term, excel ? ADDITIVE : MULTIPLICATIVE))
                    .collect(joining(excel ? "+" : " + ")));
            return bracket(text, sum.terms().size() == 1 || (excel && whole.isPresent()) ? ATOM : ADDITIVE, binding);
        }
        return excel ? Numerals.plain(figure.value()) : Measure.RATIO.brief(figure.value());
    }

    private String write(Operation operation, int binding) {
        return switch (operation.operator()) {
            case LN -> (excel ? "LN(" : "ln(") + write(operation.left(), 0) + ")";
            case PLUS -> infix(operation, excel ? "+" : " + ", ADDITIVE, binding);
            case MINUS -> infix(operation, excel ? "-" : " − ", ADDITIVE, binding);
            case TIMES ->
                !excel && operation.isNegation()
                        ? bracket("−" + write(operation.right(), MULTIPLICATIVE), ADDITIVE, binding)
                        : infix(operation, excel ? "*" : " × ", MULTIPLICATIVE, binding);
            case OVER -> infix(operation, excel ? "/" : " ÷ ", MULTIPLICATIVE, binding);
            case POWER -> infix(operation, "^", MULTIPLICATIVE + 1, binding);
            case MIN -> call(operation, "MIN");
            case MAX -> call(operation, "MAX");
            case ROUND -> excel ? call(operation, "ROUND") : write(operation.left(), binding);
        };
    }

    private String infix(Operation operation, String symbol, int strength, int binding) {
        return bracket(
                write(operation.left(), strength) + symbol + write(operation.right(), strength + 1), strength, binding);
    }

    private String call(Operation operation, String function) {
        // A comma would read as a thousands separator beside the user's numbers.
        return (excel ? function : function.toLowerCase(Locale.ROOT)) + "(" + write(operation.left(), 0)
                + (excel ? "," : "; ") + write(operation.right(), 0) + ")";
    }

    private static String bracket(String text, int strength, int binding) {
        return strength < binding ? "(" + text + ")" : text;
    }
}
