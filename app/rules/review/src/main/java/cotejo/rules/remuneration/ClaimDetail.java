package cotejo.rules.remuneration;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Term;
import cotejo.rules.filing.Hypothesis;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.Posting;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The amounts behind one line of a claim, in order of time.
 *
 * @param columns the figures from which they are worked out, each after those that it uses
 */
public record ClaimDetail(CheckedLine line, List<Term> columns, List<Entry> entries, List<WaterfallStep> steps) {

    /** One amount, with the plant that it falls to. */
    public record Entry(Posting posting, @Nullable UnitCode plant, Working working) {
        /** Positive if it is received, and zero if it is not computable. */
        public double amount() {
            return posting.signed().result().orElse(0.0);
        }
    }

    static ClaimDetail of(Review review, CheckedLine line) {
        YearMonth month = line.line().month();
        List<Entry> entries = review.settlement(month).postingsOf(line.line().participant()).stream()
                .filter(posting -> posting.concept() == line.concept())
                .sorted(Detail.ORDER)
                .map(posting -> {
                    UnitCode unit = posting.occasion().unit();
                    return new Entry(
                            posting,
                            unit == null
                                    ? null
                                    : review.market()
                                            .fleet()
                                            .on(
                                                    unit,
                                                    Objects.requireNonNullElse(
                                                            posting.occasion().day(), month.atEndOfMonth()))
                                            .plant(),
                            Working.of(posting.amount()));
                })
                .toList();
        Map<String, Term> columns = new LinkedHashMap<>();
        entries.stream()
                .flatMap(entry -> entry.working().terms().stream())
                .distinct()
                .forEach(term -> columns.putIfAbsent(Working.heading(term), term));
        return new ClaimDetail(line, List.copyOf(columns.values()), entries, WaterfallStep.of(review, line));
    }

    public int indexOf(Term term) {
        return columns.contains(term)
                ? columns.indexOf(term)
                : columns.stream().map(Working::heading).toList().indexOf(Working.heading(term));
    }

    /** Amounts of the whole month come under no day. */
    public Map<Optional<LocalDate>, List<Entry>> byDay() {
        return entries.stream()
                .collect(groupingBy(
                        entry -> Optional.ofNullable(entry.posting().occasion().day()),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    public List<UnitCode> plants() {
        return entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.plant()))
                .distinct()
                .sorted()
                .toList();
    }

    public static double sum(List<Entry> some) {
        return some.stream().mapToDouble(Entry::amount).sum();
    }

    public static double sum(List<Entry> some, UnitCode plant) {
        return sum(some.stream().filter(entry -> plant.equals(entry.plant())).toList());
    }

    /** What was found, what is asked for, and what the computed amount rests on. */
    public List<Message> paragraphs() {
        double gap = line.difference().value();
        List<Message> paragraphs = new ArrayList<>();
        paragraphs.add(Message.sentences(List.of(
                Message.of(gap < 0 ? "claim.less" : "claim.more").with("amount", Math.abs(gap)),
                Hypothesis.amongst(line.causes().stream()
                                .map(ClaimDetail::withoutCodes)
                                .toList())
                        .map(Hypothesis::account)
                        .orElse(Message.of("claim.noCause")))));
        paragraphs.add(Message.of(line.causes().size() == 1 ? "claim.confirm" : "claim.request")
                .with("what", CheckedLine.requestFor(line.concept(), OptionalDouble.empty())));
        List<Message> formulas = entries.stream()
                .flatMap(entry -> entry.working().inWords().stream())
                .distinct()
                .toList();
        if (!formulas.isEmpty()) {
            paragraphs.add(Message.of("claim.formula").with("formulas", Message.sentences(formulas)));
        }
        corrections().ifPresent(paragraphs::add);
        Optional.ofNullable(line.note())
                .ifPresent(note -> paragraphs.add(Message.of("claim.basis").with("basis", note)));
        return paragraphs;
    }

    /** What the computed amount owes to anything but the programme. */
    private Optional<Message> corrections() {
        List<Message> moves = steps.stream()
                .takeWhile(step -> step.stair() != Stair.COMPUTED)
                .filter(step -> !step.stair().isLevel()
                        && step.amount().isKnown()
                        && step.amount().value() != 0)
                .map(step -> Message.of("claim.correction")
                        .with("step", step.stair())
                        .with("amount", step.amount().value()))
                .toList();
        return moves.isEmpty() || !steps.get(0).amount().footing().programmed()
                ? Optional.empty()
                : Optional.of(Message.of("claim.corrections")
                        .with("start", steps.get(0).amount().value())
                        .with("steps", Message.sentences(moves)));
    }

    /** The operator does not know Cotejo's parameters by name. */
    private static Hypothesis withoutCodes(Hypothesis cause) {
        Object reading = cause.account().values().get("reading");
        return reading == null
                ? cause
                : new Hypothesis(cause.suspect(), Message.of("claim.reading").with("reading", reading));
    }
}
