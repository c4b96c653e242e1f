package cotejo.rules.explain;

import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A whole explanation as indented text. */
public final class Outline {
    /** A longer list of operands is a sum over hours or consumers, of which the first few show the pattern. */
    private static final int LONGEST_LIST = 12;

    private static final int EXAMPLES = 2;

    private final Texts texts;
    private final boolean complete;
    private final Consumer<String> lines;
    private final Set<List<?>> opened = new HashSet<>();

    private Outline(Texts texts, boolean complete, Consumer<String> lines) {
        this.texts = texts;
        this.complete = complete;
        this.lines = lines;
    }

    /** With {@code complete}, every term of every sum is written. */
    public static void write(Step step, Texts texts, boolean complete, Consumer<String> lines) {
        new Outline(texts, complete, lines).write(complete ? step : Substance.of(step), "");
    }

    private void write(Step step, String indent) {
        StepWording wording = new StepWording(step, texts);
        String heading =
                wording.name() + (step.about().isEmpty() ? "" : " [" + wording.about() + "]") + ": " + wording.value();
        String inner = indent + "    ";
        List<? extends Step> operands = step.operands();
        if (!operands.isEmpty() && !opened.add(List.of(heading, wording.formula()))) {
            lines.accept(indent + heading + " " + texts.get("text.seeAbove"));
            return;
        }
        lines.accept(indent
                + heading
                + wording.source().map(source -> "  ← " + source).orElse(""));
        if (indent.isEmpty()) {
            lines.accept("  " + wording.sentence());
        }
        // Once for the figure asked for, and again at each cell, where it comes from.
        wording.footing()
                .filter(words -> indent.isEmpty()
                        || (operands.isEmpty() && !step.footing().equals(Footing.MEASURED)))
                .ifPresent(words -> lines.accept(indent + "  " + words));
        Stream.of(wording.clause().stream().toList(), wording.formula(), wording.notes())
                .flatMap(List::stream)
                .forEach(line -> lines.accept(indent + "  " + line));
        int shown = complete || operands.size() <= LONGEST_LIST ? operands.size() : EXAMPLES;
        operands.subList(0, shown).forEach(operand -> write(operand, inner));
        if (shown < operands.size()) {
            lines.accept(inner + texts.word(Message.of("text.moreTerms").with("count", operands.size() - shown)));
        }
    }
}
