package cotejo.rules.filing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.explain.Measure;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ParticipantCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Gathers differences under their roots: one wrong payment and the charges that it moves are one finding. */
final class Folding {
    /** So many of a concept's charges, all off with no cause, are one question and not one each. */
    private static final int MANY = 4;

    /** A consumer's part of a wrong payment depends on its load in those hours, but stays within this many times the usual part. */
    private static final double SPREAD = 3;

    /** Causes that bear on a whole service, whoever shows them. */
    private static final Set<Suspect> GENERAL =
            EnumSet.of(Suspect.MONTH_DAYS, Suspect.HOUR_SHIFT, Suspect.NOT_COMPUTABLE);

    private final Map<FigureKey, FiledFigure> adjusted;
    private final Tolerance tolerance;
    private final Map<List<?>, Root> roots = new LinkedHashMap<>();
    private final List<Own> unexplained = new ArrayList<>();
    private final Map<List<?>, List<?>> byParty = new HashMap<>();
    private final Map<List<String>, List<FiledFigure>> charges = new LinkedHashMap<>();
    private final Map<FigureKey, List<?>> rootOf = new HashMap<>();

    private record Own(FiledFigure figure, List<?> party) {}

    /** {@code adjusted} holds the figures once the alternatives that were kept are in force. */
    Folding(Map<FigureKey, FiledFigure> adjusted, Tolerance tolerance) {
        this.adjusted = adjusted;
        this.tolerance = tolerance;
    }

    void reproduced(FiledFigure figure, Hypothesis cause) {
        add(List.of(cause), cause, figure);
    }

    void own(FiledFigure figure, Optional<ParticipantCode> participant, Optional<Hypothesis> cause) {
        FigureKey key = figure.key();
        // Only money passes from one table to the next; a unit's firm offer has no bearing on its sister's.
        List<?> party = List.of(
                key.topic(),
                key.table().values().stream().anyMatch(field -> field.measure() == Measure.USD)
                        ? participant
                        : key.part(Units.UNIT.name()));
        if (cause.isEmpty()) {
            unexplained.add(new Own(figure, party));
            return;
        }
        boolean general = GENERAL.contains(cause.get().suspect())
                || (figure.side() != FiledFigure.Side.BOTH && !key.isStatementLine());
        List<?> root = general
                ? List.of(key.topic(), cause.get().suspect())
                : List.of(party, cause.get().suspect());
        add(root, cause.get(), figure);
        if (!key.isStatementLine()) {
            byParty.putIfAbsent(party, root);
        }
    }

    void charge(FiledFigure figure) {
        charges.computeIfAbsent(poolOf(figure.key()), absent -> new ArrayList<>())
                .add(figure);
    }

    List<Root> finish(Function<FiledFigure, Optional<Hypothesis>> slip) {
        unexplained.forEach(each -> add(
                byParty.getOrDefault(each.party(), List.of(each.party(), Suspect.UNEXPLAINED)),
                Hypothesis.UNEXPLAINED,
                each.figure()));
        charges.forEach((pool, differing) -> {
            List<FiledFigure> rest = followPayments(pool, differing);
            rest.stream()
                    .collect(groupingBy(
                            figure -> slip.apply(figure).orElse(Hypothesis.UNEXPLAINED),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .forEach((cause, alike) -> alike.forEach(figure -> add(
                            GENERAL.contains(cause.suspect())
                                    ? List.of(figure.key().topic(), cause.suspect())
                                    : alike.size() >= MANY ? List.of(pool, cause) : List.of(figure.key()),
                            cause,
                            figure)));
        });
        return List.copyOf(roots.values());
    }

    /** Puts under a service's largest wrong payment the charges that moved against it, and returns the others. */
    private List<FiledFigure> followPayments(List<String> pool, List<FiledFigure> differing) {
        Set<FigureKey> shared = differing.stream().map(FiledFigure::key).collect(toSet());
        Set<String> concepts = shared.stream()
                .map(key -> key.part(FiledStatement.CONCEPT.name()))
                .collect(toSet());
        List<FiledFigure> lines = adjusted.values().stream()
                .filter(each ->
                        each.key().isStatementLine() && poolOf(each.key()).equals(pool) && !Double.isNaN(each.gap()))
                .toList();
        List<FiledFigure> wrong = lines.stream()
                .filter(each -> rootOf.containsKey(each.key()) && tolerance.differs(each))
                .toList();
        List<FiledFigure> alike = lines.stream()
                .filter(each -> !rootOf.containsKey(each.key())
                        && concepts.contains(each.key().part(FiledStatement.CONCEPT.name()))
                        && size(each) > 0)
                .toList();
        double usual = usualShare(alike);
        Optional<FiledFigure> source = wrong.stream()
                .filter(each -> each.gap() * usual < 0)
                .max(Comparator.comparingDouble(FiledFigure::money));
        if (source.isEmpty()) {
            return differing;
        }
        List<FiledFigure> rest = new ArrayList<>();
        for (FiledFigure figure : differing) {
            FiledFigure now = adjusted.getOrDefault(figure.key(), figure);
            double expected = usual * size(now);
            if (now.gap() * expected >= 0 && Math.abs(now.gap()) <= SPREAD * Math.abs(expected) + tolerance.money()) {
                add(requireNonNull(rootOf.get(source.get().key())), Hypothesis.UNEXPLAINED, figure);
            } else {
                rest.add(figure);
            }
        }
        return rest;
    }

    /** The median of each charge's difference over its size, which a few errors of their own do not move. */
    private double usualShare(List<FiledFigure> lines) {
        double[] shares = lines.stream()
                .mapToDouble(each -> each.gap() / size(each))
                .sorted()
                .toArray();
        return shares.length == 0 ? 0 : shares[shares.length / 2];
    }

    private static double size(FiledFigure figure) {
        return figure.computed() instanceof Double amount ? Math.abs(amount) : 0;
    }

    private static List<String> poolOf(FigureKey key) {
        return List.of(key.part(MonthlyPrices.MONTH.name()), key.topic());
    }

    /** A root keeps the cause of its first figure. */
    private void add(List<?> root, Hypothesis cause, FiledFigure figure) {
        roots.computeIfAbsent(root, absent -> new Root(cause, new ArrayList<>()))
                .figures()
                .add(figure);
        rootOf.put(figure.key(), root);
    }
}
