package cotejo.workbooks.cells;

import cotejo.rules.explain.Origin;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What reading has to say: problems, which refuse the import, and notices, which do not. */
public final class Report {
    private final Remarks problems = new Remarks();
    private final Remarks notices = new Remarks();
    private final Set<List<?>> asked = new HashSet<>();

    private final @Nullable List<Consumer<Report>> held;

    public Report() {
        this(null);
    }

    private Report(@Nullable List<Consumer<Report>> held) {
        this.held = held;
    }

    /** One that only passes what it is told to {@code held}, to be said to another report in its turn. */
    public static Report holding(List<Consumer<Report>> held) {
        return new Report(held);
    }

    /** One answer settles a whole sheet, so a question is asked once for it. */
    public void refuse(Problem problem) {
        if (held != null) {
            held.add(later -> later.refuse(problem));
            return;
        }
        String key = problem.cause().key();
        if (!Answers.isQuestion(key)
                || !(problem.origin() instanceof Origin.InCell cell)
                || asked.add(List.of(key, cell.source()))) {
            problems.add(problem);
        }
    }

    public void notice(Problem notice) {
        if (held != null) {
            held.add(later -> later.notice(notice));
        } else {
            notices.add(notice);
        }
    }

    public List<Problem> problems() {
        return problems.folded();
    }

    public List<Problem> notices() {
        return notices.folded();
    }

    /** With their repeats. */
    public int problemCount() {
        return problems.count();
    }

    public void throwIfRefused() throws Refusal {
        if (problems.count() > 0) {
            throw new Refusal(problems());
        }
    }
}
