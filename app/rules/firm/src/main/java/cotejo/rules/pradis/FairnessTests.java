package cotejo.rules.pradis;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Market;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.testing.Tested;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The audit's three tests over the weeks that count, as figures and findings. */
final class FairnessTests {
    private static final Clause CLAUSE = Fairness.CLAUSE;
    private static final Term EXPECTED = new Term("column.esperadas", Measure.RATIO);
    private static final Term OBSERVED = new Term("column.elegida_veces", Measure.COUNT);
    private static final Term EXACTLY = new Term("term.chanceOfCount", Measure.RATIO);
    private static final Term SO_FEW = new Term("term.chanceOfSoFew", Measure.RATIO);
    private static final Term SO_MANY = new Term("term.chanceOfSoMany", Measure.RATIO);
    private static final Term AS_FAR = new Term("term.chanceOfStraying", Measure.RATIO);
    private static final FindingKind BIASED =
            new FindingKind("pradis_improbable", Severity.MEDIUM, Fairness.Tally.TABLE.name());

    private final Market market;
    private final Span span;
    private final int year;
    private final List<AuditedWeek> weeks;
    private final List<UnitCode> subjects;
    private final List<Integer> indices;
    private final List<SelectionWeek> rounds;
    private final List<Tail> tails;

    FairnessTests(Market market, Span span, List<AuditedWeek> weeks) {
        this.market = market;
        this.span = span;
        this.year = span.seasonalYear().year();
        this.weeks = weeks;
        this.subjects = weeks.stream()
                .flatMap(week -> week.picks().stream())
                .flatMap(pick -> pick.chances().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        this.indices = IntStream.range(0, subjects.size()).boxed().toList();
        this.rounds = weeks.stream().map(week -> week.round(subjects)).toList();
        this.tails = indices.stream().map(index -> new Tail(rounds, index)).toList();
    }

    Fairness run(Findings findings) {
        List<Fairness.Tally> tallies = indices.stream()
                .map(this::tally)
                .filter(tally -> tally.expected().exceeds(0))
                .toList();
        Fairness.Tally furthest = Collections.min(
                tallies, Comparator.comparingDouble(each -> each.tail().value()));
        Quantity statistic = Figure.sum(tallies, Fairness.Tally::departure).as(Fairness.STATISTIC, CLAUSE, year);
        Quantity logarithms = Figure.sum(weeks.stream()
                        .flatMap(week -> week.picks().stream()
                                .map(pick -> week.chanceOf(pick.subject())
                                        .logarithm()
                                        .named(Fairness.LOGARITHMS, pick.subject(), week.week())))
                        .toList())
                .as(Fairness.LOGARITHMS, CLAUSE, year);
        Replays replays = Replays.of(rounds, subjects.size());
        Fairness audit = new Fairness(
                year,
                weeks.size(),
                tallies,
                statistic,
                replays.ofPearson()
                        .as(new Term("column.valor_p", Measure.RATIO), CLAUSE, year)
                        .because(
                                Message.of("why.pValue")
                                        .with("count", (double) replays.asFar())
                                        .with("all", (double) Replays.COUNT),
                                statistic),
                furthest.adjusted()
                        .as(Fairness.UNIT_P, CLAUSE, year)
                        .because(Message.of("why.pradisFurthest").with("unit", furthest.unit())),
                logarithms,
                replays.ofLogarithms()
                        .as(Fairness.LOGARITHMS_P, CLAUSE, year)
                        .because(
                                Message.of("why.pradisLogarithms")
                                        .with("low", (double) replays.asLow())
                                        .with("high", (double) replays.asHigh())
                                        .with("all", (double) Replays.COUNT),
                                logarithms),
                Fairness.THRESHOLD);
        report(audit, findings);
        return audit;
    }

    private Fairness.Tally tally(int index) {
        UnitCode unit = subjects.get(index);
        Tail own = tails.get(index);
        List<Fact> times = weeks.stream()
                .flatMap(week -> week.picks().stream())
                .filter(pick -> pick.subject().equals(unit))
                .map(AuditedWeek.Pick::fact)
                .toList();
        Quantity observed =
                Figure.of(own.observed()).named(OBSERVED, unit).because(Message.of("why.timesSelected"), times);
        Quantity expected = Figure.sum(
                        weeks.stream().map(week -> week.chanceOf(unit)).toList())
                .as(EXPECTED, CLAUSE, unit);
        Quantity tail = counts(index, 0, own.observed(), SO_FEW)
                .min(counts(index, own.observed(), weeks.size(), SO_MANY))
                .times(2)
                .min(Figure.of(1))
                .as(Fairness.TAIL, CLAUSE, unit)
                .because(Message.of("why.pradisTail"), observed, expected);
        Quantity adjusted = Figure.sum(
                        indices,
                        other -> Figure.of(tails.get(other).chanceOfReaching(own.twoSided()))
                                .named(AS_FAR, subjects.get(other)))
                .named(AS_FAR, year)
                .min(Figure.of(1))
                .as(Fairness.ADJUSTED, CLAUSE, unit)
                .because(Message.of("why.pradisAdjusted").with("count", subjects.size()), tail);
        return new Fairness.Tally(year, unit, observed, expected, tail, adjusted);
    }

    private Quantity counts(int index, int least, int most, Term term) {
        return Figure.sum(
                        IntStream.rangeClosed(least, most).boxed().toList(),
                        count -> Figure.of(tails.get(index).exactly(count)).named(EXACTLY, subjects.get(index), count))
                .named(term, subjects.get(index));
    }

    /** Only its own test names a unit: the other two speak of the selections as a whole. */
    private void report(Fairness audit, Findings findings) {
        List<Fairness.Tally> named = audit.tallies().stream()
                .filter(each -> audit.threshold().exceeds(each.adjusted()))
                .toList();
        for (Fairness.Tally each : named) {
            // NCC-2 2.4.4 calls off the test of a run-of-river plant that lacks water, and leaves no record of it.
            boolean mayLackWater = each.expected().value() > each.observed().value()
                    && new Tested(market, each.unit(), span.last()).isRunOfRiver();
            Message cause = Message.of("pradis.unitStrays")
                    .with("observed", each.observed().value())
                    .with("expected", Numerals.fixed(each.expected().value(), 1));
            findings.add(finding(
                            each.unit(),
                            each.adjusted(),
                            mayLackWater ? Message.sentences(List.of(cause, Message.of("pradis.mayLackWater"))) : cause)
                    .at(each.observed()));
        }
        if (named.isEmpty() && audit.isUnlikely()) {
            boolean byCounts = audit.threshold().exceeds(audit.pValue());
            findings.add(finding(
                            Pradis.SUBJECT,
                            byCounts ? audit.pValue() : audit.logarithmsPValue(),
                            Message.of(byCounts ? "pradis.countsStray" : "pradis.weightsStray"))
                    .at(weeks.get(0).picks().get(0).fact()));
        }
    }

    private Finding finding(Object subject, Quantity pValue, Message cause) {
        return BIASED.about(subject, CLAUSE)
                .with("weeks", weeks.size())
                .with("p", Numerals.precise(Math.max(1, Math.ceil(pValue.value() * 1e6 - 1e-6)) / 1e6))
                .with("cause", cause);
    }
}
