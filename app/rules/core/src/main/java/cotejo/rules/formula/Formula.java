package cotejo.rules.formula;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import cotejo.rules.explain.Figure;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Arithmetic typed by a user. EvalEx only parses it: the tree becomes a figure, and nothing in it is ever run. */
public final class Formula {
    private static final int LONGEST = 500;
    private static final int DEEPEST = 40;

    /** Between digits it could be a decimal mark or part two arguments. */
    private static final Pattern AMBIGUOUS_COMMA = Pattern.compile("\\d,\\d");

    private static final Pattern DECIMAL = Pattern.compile("\\d{0,15}\\.?\\d*([eE][-+]?\\d{1,2})?");
    private static final ExpressionConfiguration SYNTAX = ExpressionConfiguration.builder()
            .arraysAllowed(false)
            .structuresAllowed(false)
            .implicitMultiplicationAllowed(false)
            .build();

    private final ASTNode tree;

    private Formula(ASTNode tree) {
        this.tree = tree;
    }

    public static Formula parse(String text) throws BadValue {
        if (text.length() > LONGEST) {
            throw new BadValue(Message.of("bad.formulaLong").with("most", LONGEST));
        } else if (AMBIGUOUS_COMMA.matcher(text).find()) {
            throw new BadValue(Message.of("bad.formulaComma"));
        }
        try {
            ASTNode tree = new Expression(text, SYNTAX).getAbstractSyntaxTree();
            check(tree, 1);
            return new Formula(tree);
        } catch (ParseException e) {
            throw unreadable(e.getStartPosition());
        } catch (RuntimeException e) {
            // EvalEx meets some unbalanced text with an unchecked exception.
            throw unreadable(1);
        }
    }

    public static Optional<Message> problemOf(String text) {
        try {
            parse(text);
            return Optional.empty();
        } catch (BadValue e) {
            return Optional.of(e.reason());
        }
    }

    public Figure with(Function<String, ? extends Figure> variables) {
        return figure(tree, variables);
    }

    private static void check(ASTNode node, int depth) throws BadValue {
        String word = node.getToken().getValue();
        boolean allowed = switch (node.getToken().getType()) {
            case NUMBER_LITERAL -> DECIMAL.matcher(word).matches() && Double.isFinite(Double.parseDouble(word));
            case VARIABLE_OR_CONSTANT -> true;
            case PREFIX_OPERATOR -> Set.of("+", "-").contains(word);
            case INFIX_OPERATOR -> Set.of("+", "-", "*", "/", "^").contains(word);
            case FUNCTION ->
                Set.of("min", "max").contains(Names.fold(word))
                        && !node.getParameters().isEmpty();
            default -> false;
        };
        if (!allowed) {
            throw unreadable(node.getToken().getStartPosition());
        } else if (depth > DEEPEST) {
            throw new BadValue(Message.of("bad.formulaDeep").with("most", DEEPEST));
        } else if (word.equals("^")
                && node.getParameters().stream()
                        .anyMatch(part -> part.getToken().getValue().equals("^"))) {
            // Excel and mathematics group a run of powers in opposite ways.
            throw unreadable(node.getToken().getStartPosition());
        }
        for (ASTNode part : node.getParameters()) {
            check(part, depth + 1);
        }
    }

    private static Figure figure(ASTNode node, Function<String, ? extends Figure> variables) {
        String word = node.getToken().getValue();
        List<Figure> parts = node.getParameters().stream()
                .map(part -> figure(part, variables))
                .toList();
        return switch (node.getToken().getType()) {
            case NUMBER_LITERAL -> Figure.of(Double.parseDouble(word));
            case VARIABLE_OR_CONSTANT -> variables.apply(word);
            case PREFIX_OPERATOR -> word.equals("-") ? parts.get(0).negated() : parts.get(0);
            case FUNCTION ->
                parts.stream()
                        .reduce(Names.fold(word).equals("min") ? Figure::min : Figure::max)
                        .orElseThrow();
            default ->
                switch (word) {
                    case "+" -> parts.get(0).plus(parts.get(1));
                    case "-" -> parts.get(0).minus(parts.get(1));
                    case "*" -> parts.get(0).times(parts.get(1));
                    case "/" -> parts.get(0).over(parts.get(1));
                    default -> parts.get(0).toThe(parts.get(1));
                };
        };
    }

    private static BadValue unreadable(int position) {
        return new BadValue(Message.of("bad.formula").with("position", position));
    }
}
