package cotejo.rules.explain;

import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The lines in which one step of an explanation reads, in the window and in a terminal alike. */
public record StepWording(Step step, Texts texts) {
    public String name() {
        return texts.word(step.term());
    }

    public String about() {
        return texts.word(Message.joining(step.about()));
    }

    public String value() {
        Measure measure = step.term().measure();
        return step.result()
                .map(value -> (value instanceof Double number ? measure.brief(number) : texts.word(value))
                        + (measure.hasSymbol() && value instanceof Number ? " " + texts.word(measure) : ""))
                .orElseGet(() -> texts.get("text.notComputable"));
    }

    /** What the figure is, whose and when, and how it comes about, in plain words. */
    public String sentence() {
        return texts.word(Sentence.of(Substance.of(step), value()));
    }

    /** What a computed figure rests on and covers; nothing where there is no figure. */
    public Optional<String> footing() {
        return step.result().map(value -> texts.word(step.footing())).filter(words -> !words.isEmpty());
    }

    /** The clause and the version of its text. */
    public Optional<String> clause() {
        List<Clause> clauses = step instanceof Substance substance
                ? substance.clauses()
                : step.clause().stream().toList();
        return clauses.stream()
                .map(clause -> clause + " · " + texts.word(clause.text()))
                .reduce((first, next) -> first + "; " + next);
    }

    /** The formula in words and then with its numbers; nothing for a bare constant, which the notes explain. */
    public List<String> formula() {
        return step.formula().filter(formula -> !(formula instanceof Constant)).stream()
                .flatMap(formula -> Stream.of("= " + Notation.inWords(formula, texts), withNumbers(formula)))
                .filter(line -> !line.equals("= ?"))
                .distinct()
                .toList();
    }

    private static String withNumbers(Figure formula) {
        ShownNumbers numbers = new ShownNumbers(formula);
        String line = Notation.withNumbers(numbers, formula);
        return (numbers.anyRounded() ? "≈ " : "= ") + line;
    }

    public List<String> notes() {
        return step.notes().stream()
                .filter(note -> !step.gist().equals(Optional.of(note)))
                .map(texts::word)
                .toList();
    }

    public Optional<String> source() {
        return step.source().map(texts::word);
    }
}
