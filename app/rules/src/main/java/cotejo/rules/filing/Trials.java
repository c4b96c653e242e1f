package cotejo.rules.filing;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.review.Review;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Recomputes a period under each alternative, and keeps those that reproduce the filing. One that is kept stays in force
 * while the rest are tried again, so that two errors in one service are told apart.
 */
final class Trials {
    private static final int MOST_KEPT = 5;

    /** Among many consumers a few charges match by chance, so an alternative must reproduce most of a concept's. */
    private static final double MOST_CHARGES = 0.8;

    private final Tolerance tolerance;
    private final Predicate<FigureKey> isShared;
    private final List<FiledTable<?>> tables;
    private final Map<FigureKey, Hypothesis> reproduced = new HashMap<>();
    private final Map<FigureKey, Hypothesis> hints = new HashMap<>();
    private Trial current;

    /** One recomputation, and the figures on which it still departs from the filing. */
    record Trial(Review review, Map<FigureKey, FiledFigure> figures, Set<FigureKey> differing) {
        static Trial of(Review review, List<FiledTable<?>> tables, Tolerance tolerance) {
            Map<FigureKey, FiledFigure> figures = new LinkedHashMap<>();
            tables.forEach(
                    table -> Comparison.pair(review, table).forEach(figure -> figures.put(figure.key(), figure)));
            return new Trial(
                    review,
                    figures,
                    figures.values().stream()
                            .filter(tolerance::differs)
                            .map(FiledFigure::key)
                            .collect(toCollection(LinkedHashSet::new)));
        }
    }

    Trials(Trial base, Tolerance tolerance, Predicate<FigureKey> isShared, List<Alternative> alternatives) {
        this.tolerance = tolerance;
        this.isShared = isShared;
        this.current = base;
        Set<String> names =
                base.differing().stream().map(key -> key.table().name()).collect(toSet());
        this.tables = FiledTable.ALL.stream()
                .filter(each -> names.contains(each.table().name()))
                .toList();
        Set<FigureKey> open = new HashSet<>(base.differing());
        List<Alternative> left = new ArrayList<>(alternatives);
        int kept = 0;
        while (kept < MOST_KEPT && keepBest(left, open)) {
            kept++;
        }
    }

    /** The alternative that was kept, or one that gives this figure though it spoils others. */
    Optional<Hypothesis> causeOf(FigureKey key) {
        return Optional.ofNullable(reproduced.getOrDefault(key, hints.get(key)));
    }

    /** The period with every kept alternative in force. */
    Trial current() {
        return current;
    }

    private boolean keepBest(List<Alternative> left, Set<FigureKey> open) {
        Set<String> topics = open.stream().map(FigureKey::topic).collect(toSet());
        Alternative best = null;
        Trial bestTrial = current;
        long bestGain = 0;
        for (Alternative alternative : List.copyOf(left)) {
            if (bestGain == open.size() || Collections.disjoint(alternative.topics(), topics)) {
                continue;
            }
            Trial trial = Trial.of(
                    new Review(
                            alternative.change().apply(current.review().snapshot()),
                            current.review().span()),
                    tables,
                    tolerance);
            List<FigureKey> fixed = fixedBy(trial, open);
            long gain = fixed.size()
                    - trial.differing().stream()
                            .filter(key -> !current.differing().contains(key))
                            .count();
            // A figure that vanishes from both sides has not been reproduced by an alternative that the rest of the
            // filing denies.
            fixed.stream()
                    .filter(key -> !isShared.test(key) && trial.figures().containsKey(key))
                    .forEach(key -> hints.putIfAbsent(key, alternative.hypothesis()));
            if (open.stream().noneMatch(key -> moves(trial, key))) {
                left.remove(alternative);
            }
            if (gain > bestGain) {
                best = alternative;
                bestTrial = trial;
                bestGain = gain;
            }
        }
        if (best == null) {
            return false;
        }
        Hypothesis kept = best.hypothesis();
        fixedBy(bestTrial, open).forEach(key -> {
            reproduced.put(key, kept);
            open.remove(key);
        });
        left.remove(best);
        current = bestTrial;
        return true;
    }

    private List<FigureKey> fixedBy(Trial trial, Set<FigureKey> open) {
        List<FigureKey> fixed =
                open.stream().filter(key -> !trial.differing().contains(key)).toList();
        Set<String> direct =
                fixed.stream().filter(isShared.negate()).map(FigureKey::topic).collect(toSet());
        Map<String, Long> charges = open.stream().filter(isShared).collect(groupingBy(FigureKey::topic, counting()));
        Map<String, Long> matched = fixed.stream().filter(isShared).collect(groupingBy(FigureKey::topic, counting()));
        return fixed.stream()
                .filter(key -> direct.contains(key.topic())
                        || matched.getOrDefault(key.topic(), 0L)
                                >= Math.max(2, MOST_CHARGES * charges.getOrDefault(key.topic(), 0L)))
                .toList();
    }

    private boolean moves(Trial trial, FigureKey key) {
        FiledFigure before = current.figures().get(key);
        FiledFigure after = trial.figures().get(key);
        return (before == null) != (after == null)
                || (before != null && after != null && !Objects.equals(before.computed(), after.computed()));
    }
}
