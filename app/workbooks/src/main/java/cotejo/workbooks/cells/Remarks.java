package cotejo.workbooks.cells;

import cotejo.rules.explain.Origin;
import cotejo.rules.sheet.Problem;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Problems in the order in which they came. One mistake in many cells of a sheet becomes one, with a count and its first cells. */
final class Remarks {
    private static final int MOST_APART = 3;
    private static final int CELLS_NAMED = 6;
    private static final int LONGEST_QUOTE = 80;

    /** The values of a message that make it another mistake, and not the same one in another cell. */
    private static final List<String> TELLING = List.of("column", "options", "limits", "sheets");

    private final Map<Object, Kind> kinds = new HashMap<>();
    private final List<Map.Entry<Problem, Kind>> firsts = new ArrayList<>();
    private int count;

    private static final class Kind {
        private final Set<Problem> first = new LinkedHashSet<>();
        private long count;
    }

    void add(Problem given) {
        Problem problem = new Problem(given.origin(), shortened(given.cause()));
        Message cause = problem.cause();
        Kind kind = kinds.computeIfAbsent(
                problem.origin() instanceof Origin.InCell cell
                        ? List.of(
                                cell.source(),
                                cause.key(),
                                TELLING.stream().map(cause.values()::get).toList())
                        : problem,
                absent -> new Kind());
        if (!kind.first.contains(problem)) {
            count++;
            if (kind.count++ < CELLS_NAMED) {
                kind.first.add(problem);
                firsts.add(Map.entry(problem, kind));
            }
        }
    }

    int count() {
        return count;
    }

    List<Problem> folded() {
        Set<Kind> said = new HashSet<>();
        return firsts.stream()
                .filter(each -> each.getValue().count <= MOST_APART || said.add(each.getValue()))
                .map(each -> each.getValue().count <= MOST_APART ? each.getKey() : fold(each.getKey(), each.getValue()))
                .toList();
    }

    private static Problem fold(Problem first, Kind kind) {
        List<Object> cells = kind.first.stream()
                .<Object>map(each -> {
                    String address = ((Origin.InCell) Objects.requireNonNull(each.origin())).address();
                    Object quoted = quoted(each);
                    return quoted.equals(quoted(first))
                            ? address
                            : Message.of("read.cellWith").with("cell", address).with("value", quoted);
                })
                .toList();
        return new Problem(
                first.origin(),
                Message.of("read.inManyCells")
                        .with("cause", first.cause())
                        .with("count", kind.count)
                        .with("cells", cells));
    }

    private static Object quoted(Problem problem) {
        Map<String, Object> values = problem.cause().values();
        return values.getOrDefault("value", values.getOrDefault("heading", ""));
    }

    private static Message shortened(Message cause) {
        Message brief = cause;
        for (String name : List.of("value", "heading")) {
            if (cause.values().get(name) instanceof String text && text.length() > LONGEST_QUOTE) {
                brief = brief.with(name, StringUtils.abbreviate(text, "…", LONGEST_QUOTE));
            }
        }
        return brief;
    }
}
