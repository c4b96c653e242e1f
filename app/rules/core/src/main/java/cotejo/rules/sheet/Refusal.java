package cotejo.rules.sheet;

import cotejo.rules.text.Message;
import java.util.List;

/** Input that was not accepted, with every problem found in it. Nothing has changed. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public Refusal(List<Problem> problems) {
        super(problems.get(0).toString());
        this.problems = List.copyOf(problems);
    }

    public Refusal(Message cause) {
        this(List.of(new Problem(null, cause)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
