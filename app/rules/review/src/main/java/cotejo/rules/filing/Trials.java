package cotejo.rules.filing;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.review.Review;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.Service;
import java.util.ArrayList;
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
import java.util.stream.Stream;

/**
 * Recomputes one topic under each alternative, and keeps those that reproduce the filing. One that is kept stays in force
 * while the rest are tried again, so that two errors in one service are told apart.
 */
final class Trials {
    private static final int MOST_KEPT = 5;

    /** Among many consumers a few charges match by chance, so an alternative must reproduce most of a concept's. */
    private static final double MOST_CHARGES = 0.8;

    private static final int FEWEST_CHARGES = 2;

    private final String topic;
    private final Set<Service> services;
    private final Tolerance tolerance;
    private final Predicate<FigureKey> isShared;
    private final List<FiledTable<?>> tables;
    private final Map<FigureKey, Hypothesis> reproduced = new HashMap<>();
    private final Map<FigureKey, Hypothesis> hints = new HashMap<>();
    private final List<Alternative> kept = new ArrayList<>();
    private final Set<FigureKey> open;
    private Trial current;

    /** One recomputation, and the figures on which it still departs from the filing. */
    record Trial(
            Review review, Map<FigureKey, FiledFigure> figures, Set<FigureKey> differing, List<FilingScope> scopes) {
        static Trial of(
                Review review,
                List<FiledTable<?>> tables,
                Predicate<String> topics,
                Tolerance tolerance,
                List<FilingScope> scopes) {
            Map<FigureKey, FiledFigure> figures = new LinkedHashMap<>();
            tables.forEach(table -> Comparison.pair(review, table, topics, scopes)
                    .forEach(figure -> figures.put(figure.key(), figure)));
            return new Trial(
                    review,
                    figures,
                    figures.values().stream()
                            .filter(tolerance::differs)
                            .map(FiledFigure::key)
                            .collect(toCollection(LinkedHashSet::new)),
                    scopes);
        }
    }

    Trials(
            Trial base,
            String topic,
            Tolerance tolerance,
            Predicate<FigureKey> isShared,
            List<Alternative> alternatives) {
        this.topic = topic;
        this.tolerance = tolerance;
        this.isShared = isShared;
        this.services = Stream.of(Concept.values())
                .filter(concept -> FigureKey.topicOf(concept.code()).equals(topic))
                .map(Concept::service)
                .collect(toSet());
        this.current = Trial.of(base.review(), FiledTable.ALL, topic::equals, tolerance, base.scopes());
        Set<String> names =
                current.differing().stream().map(key -> key.table().name()).collect(toSet());
        this.tables = FiledTable.ALL.stream()
                .filter(each -> names.contains(each.table().name()))
                .toList();
        this.open = new HashSet<>(current.differing());
        List<Alternative> left = alternatives.stream()
                .filter(each -> each.topics().contains(topic))
                .collect(toCollection(ArrayList::new));
        keepAll(left, FEWEST_CHARGES);
    }

    List<Alternative> kept() {
        return List.copyOf(kept);
    }

    /** What another topic has borne out is believed here on a single charge. */
    void adopt(List<Alternative> keptElsewhere) {
        keepAll(keptElsewhere.stream().filter(each -> !kept.contains(each)).collect(toCollection(ArrayList::new)), 1);
    }

    private void keepAll(List<Alternative> left, int fewestCharges) {
        boolean gaining = true;
        while (gaining && kept.size() < MOST_KEPT) {
            gaining = keepBest(left, fewestCharges);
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

    private boolean keepBest(List<Alternative> left, int fewestCharges) {
        if (open.size() < fewestCharges && open.stream().allMatch(isShared)) {
            return false;
        }
        Alternative best = null;
        Trial bestTrial = current;
        long bestGain = 0;
        for (Alternative alternative : List.copyOf(left)) {
            if (bestGain == open.size()) {
                break;
            }
            Trial trial = Trial.of(
                    new Review(
                            alternative.change().apply(current.review().snapshot()),
                            current.review().span(),
                            services),
                    tables,
                    topic::equals,
                    tolerance,
                    current.scopes());
            List<FigureKey> fixed = fixedBy(trial, fewestCharges);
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
        for (FigureKey key : fixedBy(bestTrial, fewestCharges)) {
            reproduced.put(key, best.hypothesis());
            open.remove(key);
        }
        kept.add(best);
        left.remove(best);
        current = bestTrial;
        return true;
    }

    private List<FigureKey> fixedBy(Trial trial, int fewestCharges) {
        List<FigureKey> fixed =
                open.stream().filter(key -> !trial.differing().contains(key)).toList();
        boolean convincing = fixed.stream().anyMatch(isShared.negate())
                || fixed.size()
                        >= Math.max(
                                fewestCharges,
                                MOST_CHARGES * open.stream().filter(isShared).count());
        return convincing ? fixed : List.of();
    }

    private boolean moves(Trial trial, FigureKey key) {
        FiledFigure before = current.figures().get(key);
        FiledFigure after = trial.figures().get(key);
        return (before == null) != (after == null)
                || (before != null && after != null && !Objects.equals(before.computed(), after.computed()));
    }
}
