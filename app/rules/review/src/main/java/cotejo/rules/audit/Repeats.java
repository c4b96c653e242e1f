package cotejo.rules.audit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.inputs.Decisions;
import cotejo.rules.table.Finding;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Folds the findings that say the same of one subject on several days, and on which the same was decided. */
final class Repeats {
    private Repeats() {}

    static List<ReviewedFinding> folded(List<ReviewedFinding> byDay) {
        return byDay.stream()
                .collect(groupingBy(Repeats::likeness, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> alike.size() == 1 ? alike.get(0) : fold(alike))
                .sorted(Comparator.comparing(ReviewedFinding::finding, Finding.QUESTIONS_FIRST))
                .toList();
    }

    private static List<?> likeness(ReviewedFinding each) {
        Finding finding = each.finding();
        return Arrays.asList(
                finding.kind(),
                finding.subject(),
                finding.day() == null,
                finding.clause(),
                reasons(finding.message()),
                each.state(),
                each.decided(Decisions.NOTE),
                each.decided(Decisions.REVIEWER));
    }

    /** An offer may be refused for its price one week and for its size the next, and those are two questions. So are two reasons with another {@code culprit} each. */
    private static Set<String> reasons(Message message) {
        return message.values().values().stream()
                .flatMap(value -> value instanceof Collection<?> several ? several.stream() : Stream.of(value))
                .filter(Message.class::isInstance)
                .map(Message.class::cast)
                .map(reason -> reason.key() + reason.values().getOrDefault("culprit", ""))
                .collect(toSet());
    }

    private static ReviewedFinding fold(List<ReviewedFinding> alike) {
        List<ReviewedFinding> days =
                alike.stream().sorted(Comparator.comparing(Repeats::dayOf)).toList();
        ReviewedFinding first = days.get(0);
        Finding all = days.stream()
                .map(ReviewedFinding::finding)
                .reduce(Finding::repeatedBy)
                .orElseThrow();
        Message message = Message.of("text.repeats")
                .with("first", all.message())
                .with("count", days.size() - 1)
                .with("last", dayOf(days.get(days.size() - 1)));
        // The first day's values stay within reach, since they lead to its row.
        Map<String, Object> values = new HashMap<>(all.message().values());
        values.putAll(message.values());
        return new ReviewedFinding(
                all.saying(new Message(message.key(), values)),
                Fingerprints.ofGroup(days),
                first.state(),
                first.decision(),
                days);
    }

    private static LocalDate dayOf(ReviewedFinding each) {
        return requireNonNull(each.finding().day());
    }
}
