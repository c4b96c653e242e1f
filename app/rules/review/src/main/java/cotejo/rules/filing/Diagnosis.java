package cotejo.rules.filing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.explain.Footing;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.Concept;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every difference between a period's filed and computed figures, folded by its likely cause. */
public final class Diagnosis {
    private static final Set<Concept> SHARED = EnumSet.of(
            Concept.RRO_CHARGE,
            Concept.RRA_CHARGE,
            Concept.REGULATING,
            Concept.BLACK_START_CHARGE,
            Concept.FORCED_CHARGE,
            Concept.INTERRUPTIBLE_CHARGE,
            Concept.AGC_CHARGE);
    private static final Comparator<FiledFigure> LARGEST_FIRST = Comparator.comparingDouble(
                    (FiledFigure figure) -> -figure.money())
            .thenComparingDouble(figure -> Double.isNaN(figure.gap()) ? 0 : -Math.abs(figure.gap()));

    private final Trials.Trial base;
    private final Tolerance tolerance;
    private final Map<FigureKey, Hypothesis> tried = new HashMap<>();
    private final Map<FigureKey, List<Hypothesis>> causes = new ConcurrentHashMap<>();
    private final List<Root> roots;

    public Diagnosis(Review review) {
        this.tolerance = Tolerance.of(review);
        this.base = Trials.Trial.of(review, FiledTable.ALL, topic -> true, tolerance, FilingScope.of(review));
        this.roots = base.differing().isEmpty() ? List.of() : diagnose();
    }

    /** How many filed figures were set against a computed one. */
    public int compared() {
        return base.figures().size();
    }

    public Message summary() {
        if (compared() == 0) {
            return Message.of("text.nothingFiled");
        }
        Message counts = Message.of("text.compared")
                .with(
                        "tables",
                        base.figures().values().stream()
                                .map(figure -> figure.key().table().message())
                                .distinct()
                                .toList())
                .with("compared", (double) compared())
                .with("count", (double)
                        roots.stream().mapToInt(root -> root.figures().size()).sum())
                .with("roots", roots.size());
        return scopes().stream().noneMatch(FilingScope::partial)
                ? counts
                : Message.sentences(List.of(counts, Message.of("text.onlyGivenFigures")));
    }

    public List<FilingScope> scopes() {
        return base.scopes();
    }

    /** The lines that were filed for one participant, whether they agree or not. */
    public List<FiledFigure> linesOf(ParticipantCode participant) {
        return base.figures().values().stream()
                .filter(figure -> figure.key().isStatementLine()
                        && figure.key().part(Participants.PARTICIPANT.name()).equals(participant.text()))
                .toList();
    }

    public boolean differs(FiledFigure figure) {
        return base.differing().contains(figure.key());
    }

    /** Every cause that by itself reproduces a line of the statement, down to a single hour. */
    public List<Hypothesis> causesOf(FiledFigure line) {
        return causes.computeIfAbsent(
                line.key(),
                key -> !differs(line) || Double.isNaN(line.gap())
                        ? List.of()
                        : Stream.of(
                                        Stream.ofNullable(tried.get(key)),
                                        new ArithmeticCauses(base.review(), tolerance, base.figures())
                                                .factorOn(line).stream(),
                                        new LineCauses(base.review(), line, tolerance).all().stream())
                                .flatMap(each -> each)
                                .distinct()
                                .toList());
    }

    /** The cap that would give a line of RRO pay, where the case cannot compute the real one. */
    public OptionalDouble impliedCap(FiledFigure line) {
        return new LineCauses(base.review(), line, tolerance).impliedCap();
    }

    /** A participant's own few lines are searched more finely than a whole market's, among which some hour would fit by chance. */
    private Optional<Hypothesis> ownCause(FiledFigure figure) {
        FigureKey key = figure.key();
        if (!key.isStatementLine() || Double.isNaN(figure.gap())) {
            return Optional.empty();
        }
        YearMonth month = YearMonth.parse(key.part(MonthlyPrices.MONTH.name()));
        Footing footing = figure.computedStep().footing();
        if (!base.review().settlement(month).isWholeMarket()
                && footing.coverage() != null
                && !footing.coverage().isWhole()) {
            return Optional.of(new Hypothesis(
                    Suspect.NOT_COMPUTABLE, Message.of("cause.partOfMonth").with("days", footing.coverage())));
        }
        return isOwnLine(key) ? Hypothesis.amongst(causesOf(figure)) : Optional.empty();
    }

    private boolean isOwnLine(FigureKey key) {
        return key.isStatementLine()
                && scopes().stream()
                        .anyMatch(scope -> scope.partial()
                                && scope.holds(key.table(), YearMonth.parse(key.part(MonthlyPrices.MONTH.name()))));
    }

    public List<Root> roots() {
        return roots;
    }

    /** The largest money first. */
    public List<FiledDifference> differences() {
        return roots.stream()
                .flatMap(root -> root.figures().stream().map(figure -> new FiledDifference(figure, root)))
                .sorted(Comparator.comparing(FiledDifference::figure, LARGEST_FIRST))
                .toList();
    }

    private List<Root> diagnose() {
        Review review = base.review();
        Map<FigureKey, Boolean> sharing = new HashMap<>();
        Predicate<FigureKey> isShared = key -> sharing.computeIfAbsent(key, absent -> isShared(review, key));
        List<FiledFigure> differing = base.differing().stream()
                .map(key -> requireNonNull(base.figures().get(key)))
                .toList();
        Map<String, Set<ParticipantCode>> suspects = differing.stream()
                .map(FiledFigure::key)
                .filter(isShared.negate())
                .collect(groupingBy(
                        FigureKey::topic, Collectors.flatMapping(key -> partyOf(review, key).stream(), toSet())));
        List<Alternative> alternatives =
                Alternatives.of(review, suspects, differing.stream().allMatch(figure -> isOwnLine(figure.key())));
        Map<String, Trials> trials = new TreeMap<>();
        differing.forEach(figure -> trials.computeIfAbsent(
                figure.key().topic(), topic -> new Trials(base, topic, tolerance, isShared, alternatives)));
        List<Alternative> kept = trials.values().stream()
                .flatMap(each -> each.kept().stream())
                .distinct()
                .toList();
        trials.values().forEach(each -> each.adopt(kept));
        Map<FigureKey, FiledFigure> adjusted = new LinkedHashMap<>();
        trials.values().forEach(each -> adjusted.putAll(each.current().figures()));
        Function<FiledFigure, Trials> trialsOf =
                figure -> requireNonNull(trials.get(figure.key().topic()));
        ArithmeticCauses slips = new ArithmeticCauses(review, tolerance, base.figures());
        Function<FiledFigure, Optional<Hypothesis>> slip = figure -> Optional.ofNullable(adjusted.get(figure.key()))
                .flatMap(new ArithmeticCauses(trialsOf.apply(figure).current().review(), tolerance, adjusted)::explain)
                .or(() -> slips.explain(figure));
        Folding folding = new Folding(adjusted, tolerance);
        for (FiledFigure figure : differing) {
            Optional<Hypothesis> recomputed = trialsOf.apply(figure).causeOf(figure.key());
            recomputed.ifPresent(found -> tried.put(figure.key(), found));
            Optional<Hypothesis> cause = ownCause(figure).or(() -> recomputed);
            if (cause.isPresent()) {
                folding.reproduced(figure, cause.get());
            } else if (isShared.test(figure.key())) {
                folding.charge(figure);
            } else {
                folding.own(figure, partyOf(review, figure.key()), slip.apply(figure));
            }
        }
        return folding.finish(slip).stream()
                .map(root -> new Root(
                        root.hypothesis(),
                        root.figures().stream()
                                .sorted(Comparator.comparing((FiledFigure figure) -> isShared.test(figure.key()))
                                        .thenComparing(LARGEST_FIRST))
                                .toList()))
                .toList();
    }

    /** Whether it is a consumer's share of a cost, which moves whenever that cost does. */
    private static boolean isShared(Review review, FigureKey key) {
        ParticipantCode participant = new ParticipantCode(key.part(Participants.PARTICIPANT.name()));
        return key.isStatementLine()
                && Concept.named(key.part(FiledStatement.CONCEPT.name()))
                        .filter(SHARED::contains)
                        .isPresent()
                && review.settlements().stream().anyMatch(month -> month.isConsumer(participant));
    }

    private static Optional<ParticipantCode> partyOf(Review review, FigureKey key) {
        String participant = key.part(Participants.PARTICIPANT.name());
        String unit = key.part(Units.UNIT.name());
        return !participant.isEmpty()
                ? Optional.of(new ParticipantCode(participant))
                : unit.isEmpty()
                        ? Optional.empty()
                        : Optional.of(review.market()
                                .fleet()
                                .ownerOf(new UnitCode(unit), review.span().last()));
    }
}
