package cotejo.workbooks.report;

import cotejo.rules.audit.Audit;
import cotejo.rules.audit.Question;
import cotejo.rules.audit.ReviewedFinding;
import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Measure;
import cotejo.rules.inputs.Decisions;
import cotejo.rules.market.ReviewState;
import cotejo.rules.review.Review;
import cotejo.rules.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A report's findings: the questions that are sent to the operator, and what stays with the reviewer. */
record FindingPages(Review review, Pages pages) {
    /** The accepted ones come last, so that the letter's numbers have no gaps. */
    List<Question> numbered() {
        List<Question> sorted = Audit.of(review).questions().stream()
                .sorted(Comparator.comparing(FindingPages::isAccepted))
                .toList();
        return IntStream.range(0, sorted.size())
                .mapToObj(index -> new Question(
                        index + 1,
                        sorted.get(index).reviewed(),
                        sorted.get(index).subject()))
                .toList();
    }

    void letter() {
        List<Question> sent = sent();
        if (sent.isEmpty()) {
            pages.prose(Message.of("report.noQuestions"));
            return;
        }
        pages.prose(Message.of("report.request"));
        programmes();
        questions(Question.TABLE, Message.of("column.pregunta"), sent, FindingPages::remark);
    }

    void programmes() {
        if (!review.programmes().isEmpty()) {
            pages.line(Message.of("report.programmes")
                    .with(
                            "days",
                            new Coverage(
                                    review.programmes().size(),
                                    review.span().days().size())));
        }
    }

    void decisions() {
        List<Question> decided = sent().stream()
                .filter(each -> each.reviewed().state() != ReviewState.OPEN)
                .toList();
        if (!decided.isEmpty()) {
            pages.table(
                    Message.of("report.decisions"),
                    new float[] {0.55f, 3, 7.5f},
                    List.of(Message.of("report.number"), Message.of("column.pregunta"), Message.of("column.decision")),
                    decided.stream().map(each -> List.of(each.number(), each.subject(), decision(each.reviewed()))));
        }
    }

    void accepted() {
        List<Question> accepted =
                numbered().stream().filter(FindingPages::isAccepted).toList();
        if (!accepted.isEmpty()) {
            questions(Message.of("report.accepted"), Message.of("report.finding"), accepted, this::decision);
        }
    }

    void notes() {
        List<ReviewedFinding> notes = Audit.of(review).notes();
        if (!notes.isEmpty()) {
            pages.table(
                    Message.of("tab.notes"),
                    new float[] {1.1f, 10},
                    List.of(Message.of("column.severidad"), Message.of("column.mensaje")),
                    notes.stream()
                            .map(each -> List.of(
                                    each.finding().kind().severity(),
                                    pages.headed(
                                            pages.joined(
                                                    Question.subjectOf(each.finding(), review),
                                                    each.finding().day()),
                                            each.finding().message(),
                                            pages.lines(trail(each), decision(each))))));
        }
    }

    private List<Question> sent() {
        return numbered().stream().filter(each -> !isAccepted(each)).toList();
    }

    private static boolean isAccepted(Question question) {
        return question.reviewed().state() == ReviewState.ACCEPTED;
    }

    private void questions(
            Object heading,
            Message column,
            List<Question> questions,
            Function<ReviewedFinding, @Nullable Object> lastLine) {
        pages.table(
                heading,
                new float[] {0.55f, 9, 1.5f},
                List.of(Message.of("report.number"), column, Measure.USD.after(Message.of("column.en_juego_usd"))),
                questions.stream().map(each -> {
                    Message when = each.when();
                    return List.of(
                            each.number(),
                            pages.headed(
                                    each.subject(),
                                    pages.lines(
                                            each.text(),
                                            when == null
                                                    ? null
                                                    : Message.of("question.when")
                                                            .with("when", when)),
                                    pages.lines(trail(each.reviewed()), lastLine.apply(each.reviewed()))),
                            each.finding()
                                    .atStake()
                                    .result()
                                    .<Object>map(amount -> amount)
                                    .orElse(""));
                }));
        // How each amount was reached, once for each way.
        questions.stream()
                .flatMap(each -> each.finding().stakes().stream().limit(1))
                .flatMap(stake -> stake.notes().stream())
                .filter(note -> note.key().startsWith("stake."))
                .distinct()
                .forEach(pages::line);
    }

    /** Only the note of an objection or a query is meant for the operator: a reopened finding's may be why it was once accepted. */
    private static @Nullable Message remark(ReviewedFinding each) {
        String note = each.decided(Decisions.NOTE);
        return note != null && (each.state() == ReviewState.DISPUTED || each.state() == ReviewState.ASKED)
                ? Message.of("report.remark").with("note", note)
                : null;
    }

    private String trail(ReviewedFinding each) {
        return pages.joined(
                each.finding().clause(),
                each.finding().origin(),
                Message.of("report.reference").with("id", each.id()));
    }

    private String decision(ReviewedFinding each) {
        return each.state() == ReviewState.OPEN
                ? ""
                : pages.joined(
                        each.state(),
                        each.decided(Decisions.NOTE),
                        each.decided(Decisions.REVIEWER),
                        each.decided(Decisions.TIME));
    }
}
