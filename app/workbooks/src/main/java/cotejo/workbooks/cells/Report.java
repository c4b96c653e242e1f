package cotejo.workbooks.cells;

import cotejo.rules.explain.Origin;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What reading has to say: problems, which refuse the import, and notices, which do not. */
public final class Report {
    /** Enough for any file worth mending by hand; beyond it a whole column is wrong, and the list only costs memory. */
    private static final int MOST_PROBLEMS = 10_000;

    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Set<Problem> notices = new LinkedHashSet<>();
    private final Set<List<?>> asked = new HashSet<>();
    private int unlisted;

    public void refuse(Problem problem) {
        String key = problem.cause().key();
        boolean question = key.equals(Answers.DECIMAL_QUESTION) || key.equals(Answers.CLOCK_QUESTION);
        if (question
                && problem.origin() instanceof Origin.InCell cell
                && !asked.add(List.of(key, cell.source(), cell.column()))) {
            return;
        }
        if (problems.size() < MOST_PROBLEMS) {
            problems.add(problem);
        } else {
            unlisted++;
        }
    }

    public void notice(Problem notice) {
        notices.add(notice);
    }

    public List<Problem> problems() {
        List<Problem> all = new ArrayList<>(problems);
        if (unlisted > 0) {
            all.add(new Problem(null, Message.of("read.moreProblems").with("count", (double) unlisted)));
        }
        return all;
    }

    public List<Problem> notices() {
        return List.copyOf(notices);
    }

    public int problemCount() {
        return problems.size() + unlisted;
    }

    public void throwIfRefused() throws Refusal {
        if (!problems.isEmpty()) {
            throw new Refusal(problems());
        }
    }
}
