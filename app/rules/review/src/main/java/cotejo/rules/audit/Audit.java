package cotejo.rules.audit;

import cotejo.rules.explain.Origin;
import cotejo.rules.filing.Diagnosis;
import cotejo.rules.filing.Root;
import cotejo.rules.inputs.Decisions;
import cotejo.rules.inputs.SignOffs;
import cotejo.rules.market.ReviewState;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Finding;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A period's findings of every origin, each with what its reviewer decided. */
public final class Audit {
    private final Review review;
    private final Diagnosis diagnosis;
    private final List<SignOff> signOffs;
    private final List<ReviewedFinding> byDay;
    private final List<ReviewedFinding> findings;
    private final List<Question> questions;

    private Audit(Review review, Diagnosis diagnosis) {
        this.review = review;
        this.diagnosis = diagnosis;
        this.signOffs = SignOff.touching(review);
        this.byDay = Stream.of(
                        review.findings().stream(),
                        diagnosis.roots().stream().map(Root::finding),
                        diagnosis.scopes().stream().flatMap(scope -> scope.finding().stream()),
                        StoredDispatch.findings(review).stream(),
                        signOffs.stream().flatMap(each -> each.findings().stream()))
                .flatMap(stream -> stream)
                .sorted(Finding.QUESTIONS_FIRST)
                .map(finding -> ReviewedFinding.of(finding, review))
                .toList();
        this.findings = Repeats.folded(byDay);
        this.questions = Question.among(findings, review);
    }

    /** Made once for each review. */
    public static Audit of(Review review) {
        return review.attached(Audit.class, () -> new Audit(review, new Diagnosis(review.hurried())));
    }

    /** As {@link #of}, but without diagnosing again if only decisions, sign-offs or scenarios have changed since {@code earlier}. */
    public static Audit following(Review earlier, Review review) {
        return earlier.span().equals(review.span()) && haveTheSameInputs(earlier.snapshot(), review.snapshot())
                ? review.attached(Audit.class, () -> new Audit(review, of(earlier).diagnosis))
                : of(review);
    }

    /** Whether one snapshot was made from the other by changes that bear on no figure. */
    public static boolean haveTheSameInputs(Snapshot one, Snapshot other) {
        return Catalogue.SHEETS.stream().allMatch(sheet -> !SignOff.isInput(sheet) || one.shares(sheet, other));
    }

    public Diagnosis diagnosis() {
        return diagnosis;
    }

    public List<SignOff> signOffs() {
        return signOffs;
    }

    /** As a reviewer decides on them: one for each kind, subject and day. */
    public List<ReviewedFinding> byDay() {
        return byDay;
    }

    /** What repeats on several days is one. The questions first, by the money at stake, and then the notes. */
    public List<ReviewedFinding> findings() {
        return findings;
    }

    public List<Question> questions() {
        return questions;
    }

    public List<ReviewedFinding> notes() {
        return findings.stream().filter(each -> !each.finding().isQuestion()).toList();
    }

    public Message counts() {
        return Message.of("status.findings")
                .with("questions", (long) questions.size())
                .with("notes", (long) notes().size());
    }

    public List<ReviewedFinding> open() {
        return findings.stream().filter(ReviewedFinding::isOpen).toList();
    }

    /** The change that records one decision on some findings. */
    public static Change decide(
            List<ReviewedFinding> chosen, ReviewState state, String note, String reviewer, LocalDateTime now)
            throws Refusal {
        Origin origin = signature(reviewer, now);
        return Change.putting(chosen.stream()
                .flatMap(ReviewedFinding::parts)
                .distinct()
                .map(each -> Row.of(Decisions.SHEET)
                        .set(Decisions.FINDING, each.id(), origin)
                        .set(Decisions.STATE, state, origin)
                        .set(Decisions.NOTE, orNothing(note), origin)
                        .set(Decisions.REVIEWER, Names.trim(reviewer), origin)
                        .set(Decisions.TIME, now.truncatedTo(ChronoUnit.SECONDS), origin)
                        .set(Decisions.KIND, each.finding().kind().code(), origin)
                        .set(Decisions.SUBJECT, orNothing(each.finding().subject()), origin)
                        .set(Decisions.FIGURES, Fingerprints.ofFigures(each.finding()), origin)
                        .build())
                .toList());
    }

    /** The change that signs the period off, in the place of any earlier signature. */
    public Change signOff(String reviewer, LocalDateTime now) throws Refusal {
        Origin origin = signature(reviewer, now);
        Span span = review.span();
        int left = (int) open().stream()
                .filter(each -> !each.finding().kind().equals(SignOff.CHANGED))
                .count();
        List<Row> earlier = review.snapshot().rows(SignOffs.SHEET).stream()
                .filter(row -> row.get(SignOffs.FIRST).equals(span.first())
                        && row.get(SignOffs.LAST).equals(span.last()))
                .toList();
        return new Change(
                Set.of(),
                earlier,
                Fingerprints.ofPeriod(review).entrySet().stream()
                        .map(part -> Row.of(SignOffs.SHEET)
                                .set(SignOffs.FIRST, span.first(), origin)
                                .set(SignOffs.LAST, span.last(), origin)
                                .set(SignOffs.PART, part.getKey(), origin)
                                .set(SignOffs.HASH, part.getValue(), origin)
                                .set(Decisions.REVIEWER, Names.trim(reviewer), origin)
                                .set(Decisions.TIME, now.truncatedTo(ChronoUnit.SECONDS), origin)
                                .set(SignOffs.OPEN, left, origin)
                                .build())
                        .toList());
    }

    private static Origin signature(String reviewer, LocalDateTime now) throws Refusal {
        if (Names.trim(reviewer).isEmpty()) {
            throw new Refusal(Message.of("bad.noReviewer"));
        }
        return new Origin.Edited(now.truncatedTo(ChronoUnit.SECONDS));
    }

    private static @Nullable String orNothing(String text) {
        return Names.trim(text).isEmpty() ? null : Names.trim(text);
    }
}
