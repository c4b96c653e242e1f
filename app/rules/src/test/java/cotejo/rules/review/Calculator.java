package cotejo.rules.review;

import static java.util.stream.Collectors.toCollection;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Evaluates the text of a formula, sharing no code with the figures that wrote it. */
final class Calculator {
    private static final Pattern TOKEN = Pattern.compile("[\\d.]+|[A-Z]+|\\S");

    private final Deque<String> tokens;

    Calculator(String formula) {
        tokens = TOKEN.matcher(formula).results().map(MatchResult::group).collect(toCollection(ArrayDeque::new));
    }

    double value() {
        double total = product();
        while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
            total += tokens.pop().equals("+") ? product() : -product();
        }
        return total;
    }

    private double product() {
        double product = power();
        while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
            product = tokens.pop().equals("*") ? product * power() : product / power();
        }
        return product;
    }

    private double power() {
        double base = atom();
        if ("^".equals(tokens.peek())) {
            tokens.pop();
            return Math.pow(base, atom());
        }
        return base;
    }

    private double atom() {
        String token = tokens.pop();
        return switch (token) {
            case "-" -> -atom();
            case "(" -> argument();
            case "LN" -> Math.log(atom());
            case "MIN", "MAX", "ROUND" -> call(token);
            default -> Double.parseDouble(token);
        };
    }

    private double call(String function) {
        tokens.pop();
        double first = argument();
        double second = argument();
        return switch (function) {
            case "MIN" -> Math.min(first, second);
            case "MAX" -> Math.max(first, second);
            default ->
                BigDecimal.valueOf(first)
                        .setScale((int) second, RoundingMode.HALF_UP)
                        .doubleValue();
        };
    }

    /** A value, and the comma or bracket after it. */
    private double argument() {
        double value = value();
        tokens.pop();
        return value;
    }
}
