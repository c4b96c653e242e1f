package cotejo.training;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cotejo.rules.explain.Figure;
import cotejo.rules.formula.Formula;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Sha256;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A lesson's numbers for one trainee, and its texts with those numbers in them. */
final class Givens {
    private static final Pattern RANGE = Pattern.compile("(\\S+)\\.\\.(\\S+)(?: by (\\S+))?");
    private static final Pattern BRACES = Pattern.compile("\\{([^{}]+)}");

    private final Map<String, Double> values = new HashMap<>();

    Givens(Lesson lesson, Trainee trainee) {
        lesson.numbers().forEach((name, rule) -> {
            Matcher range = RANGE.matcher(rule);
            values.put(
                    name,
                    range.matches() ? draw(range, trainee.identity() + "|" + lesson.id() + "|" + name) : value(rule));
        });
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

    /** With numbers as a reader sees them. */
    String worded(String template) {
        return fill(template, Numerals::precise);
    }

    private String fill(String template, DoubleFunction<String> numeral) {
        return BRACES.matcher(template).replaceAll(braces -> numeral.apply(value(braces.group(1))));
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
