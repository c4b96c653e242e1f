package cotejo.rules.pradis;

import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.PradisScaleReading;
import cotejo.rules.inputs.Setting;
import cotejo.rules.inputs.Settings;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** NCC-2 2.4: turns the candidates' scores and the five weights into each one's chance in the first draw. */
final class Chances {
    static final Term PROBABILITY = new Term("column.probabilidad", Measure.RATIO);

    private static final Term TOTAL = Term.of("term.criterionTotal");
    private static final Term LARGEST = Term.of("term.criterionLargest");
    private static final Term POINTS = new Term("term.points", Measure.PERCENT);
    private static final Term ALL_POINTS = new Term("term.allPoints", Measure.PERCENT);

    private final List<Candidate> candidates;
    private final List<Criterion> criteria;
    private final LocalDate week;
    private final Setting<PradisScaleReading> reading;

    /** Each candidate's weighted score, for the criteria on which anyone scores. */
    private final Map<Criterion, List<Quantity>> points = new EnumMap<>(Criterion.class);

    private final Quantity allPoints;

    Chances(List<Candidate> candidates, LocalDate week, Settings settings, Function<UnitCode, Quantity> coefficient) {
        this(
                candidates,
                week,
                settings,
                criterion -> candidates.stream()
                        .map(each -> criterion.score(each, () -> coefficient.apply(each.unit())))
                        .toList(),
                List.of());
    }

    /** The {@code lacking} criteria have no part, and the weights of the rest are scaled up. */
    Chances(
            List<Candidate> candidates,
            LocalDate week,
            Settings settings,
            Function<Criterion, List<Quantity>> scoring,
            List<Criterion> lacking) {
        this.criteria = Stream.of(Criterion.values())
                .filter(criterion -> !lacking.contains(criterion))
                .toList();
        this.candidates = candidates;
        this.week = week;
        this.reading = settings.on(Parameter.PRADIS_SCALE, week);
        boolean byShare = reading.value() == PradisScaleReading.SHARE_OF_TOTAL;
        List<Quantity> totals = new ArrayList<>();
        for (Criterion criterion : criteria) {
            List<Quantity> scores = scoring.apply(criterion);
            Quantity total = Figure.sum(scores).named(TOTAL, criterion, week);
            Quantity weight = settings.figure(criterion.weight(), week);
            if (weight.value() == 0 || (total.isKnown() && !total.exceeds(0))) {
                continue;
            }
            Quantity scale = byShare
                    ? total
                    : Collections.max(scores, Comparator.comparingDouble(Quantity::value))
                            .named(LARGEST, criterion, week);
            points.put(
                    criterion,
                    scores.stream()
                            .<Quantity>map(
                                    score -> weight.times(score).over(scale).as(POINTS, Pradis.CLAUSE, criterion))
                            .toList());
            totals.add(byShare ? weight : weight.times(total).over(scale).named(POINTS, criterion));
        }
        this.allPoints = Figure.sum(totals)
                .as(ALL_POINTS, Pradis.CLAUSE, week)
                .because(Message.of("why.pradisScale"), reading.fact());
    }

    /** What each criterion adds to the chance of the candidate at {@code index}. */
    Map<Criterion, Quantity> parts(int index) {
        UnitCode unit = candidates.get(index).unit();
        Map<Criterion, Quantity> parts = new EnumMap<>(Criterion.class);
        for (Criterion criterion : criteria) {
            List<Quantity> scored = points.get(criterion);
            parts.put(
                    criterion,
                    scored == null
                            ? Figure.of(0)
                                    .as(criterion.part(), Pradis.CLAUSE, unit, week)
                                    .because(Message.of("why.criterionDropsOut"))
                            : scored.get(index).over(allPoints).as(criterion.part(), Pradis.CLAUSE, unit, week));
        }
        return parts;
    }

    Derived probability(int index, Map<Criterion, Quantity> parts, Term term) {
        UnitCode unit = candidates.get(index).unit();
        return points.isEmpty()
                ? Figure.of(1)
                        .over(candidates.size())
                        .as(term, Pradis.CLAUSE, unit, week)
                        .because(Message.of("why.allEqual"))
                : Figure.sum(List.copyOf(parts.values())).as(term, Pradis.CLAUSE, unit, week);
    }

    /** Each candidate's chance. */
    SortedMap<UnitCode, Quantity> probabilities() {
        SortedMap<UnitCode, Quantity> all = new TreeMap<>();
        for (int index = 0; index < candidates.size(); index++) {
            all.put(candidates.get(index).unit(), probability(index, parts(index), PROBABILITY));
        }
        return all;
    }
}
