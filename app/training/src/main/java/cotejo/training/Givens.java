package cotejo.training;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cotejo.rules.explain.Figure;
import cotejo.rules.formula.Formula;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Sha256;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A lesson's numbers for its example or for one exercise, and its texts with those numbers in them. */
final class Givens {
    private static final Pattern RANGE = Pattern.compile("(\\S+)\\.\\.(\\S+)(?: by (\\S+))?");
    private static final Pattern BRACES = Pattern.compile("\\{([^{}:]+)(?::(\\d))?}");

    private final Map<String, Double> values = new HashMap<>();

    /** The same {@code key} always draws the same numbers. {@code instead} replaces some of the lesson's rules. */
    Givens(Lesson lesson, String key, Map<String, String> instead) {
        if (!lesson.numbers().keySet().containsAll(instead.keySet())) {
            throw new IllegalArgumentException("Not all among the lesson's numbers: " + instead.keySet());
        }
        lesson.numbers().forEach((name, usual) -> {
            String rule = instead.getOrDefault(name, usual);
            Matcher range = RANGE.matcher(rule);
            values.put(name, range.matches() ? draw(range, key + "|" + lesson.id() + "|" + name) : value(rule));
        });
    }

    static Givens example(Lesson lesson) {
        return new Givens(lesson, Trainee.EXAMPLE.identity(), lesson.example());
    }

    boolean isSameAs(Givens other) {
        return values.equals(other.values);
    }

    Collection<Double> all() {
        return values.values();
    }

    private Givens(Map<String, Double> known) {
        values.putAll(known);
    }

    Givens with(String name, double value) {
        Givens more = new Givens(values);
        more.values.put(name, value);
        return more;
    }

    double value(String formula) {
        try {
            return Formula.parse(formula)
                    .with(name -> Figure.of(requireNonNull(values.get(name), name)))
                    .value();
        } catch (BadValue e) {
            throw new IllegalArgumentException("Not a formula: " + formula, e);
        }
    }

    /** With numbers as a cell holds them. */
    String plain(String template) {
        return fill(template, Numerals::plain);
    }

    /** With numbers as a reader sees them. {@code {x:2}} has two decimals. */
    String worded(String template) {
        return fill(template, Numerals::precise);
    }

    /** A table whose cells are parted by vertical bars, headings first; no rows for an empty text. */
    List<List<String>> table(String template) {
        return template.lines()
                .map(line -> LessonSheets.cells(line).stream().map(this::worded).toList())
                .toList();
    }

    private String fill(String template, DoubleFunction<String> numeral) {
        return BRACES.matcher(template)
                .replaceAll(braces -> braces.group(2) == null
                        ? numeral.apply(value(braces.group(1)))
                        : Numerals.fixed(value(braces.group(1)), Integer.parseInt(braces.group(2))));
    }

    /** By a hash of its own name, so that adding a number to a lesson changes no other. */
    private static double draw(Matcher range, String key) {
        BigDecimal first = new BigDecimal(range.group(1));
        BigDecimal step = new BigDecimal(Objects.requireNonNullElse(range.group(3), "1"));
        long choices = new BigDecimal(range.group(2))
                        .subtract(first)
                        .divideToIntegralValue(step)
                        .longValue()
                + 1;
        long chosen = Long.parseLong(Sha256.of(key.getBytes(UTF_8)).substring(0, 12), 16) % choices;
        return first.add(step.multiply(BigDecimal.valueOf(chosen))).doubleValue();
    }
}
