package cotejo.workbooks.report;

import cotejo.rules.audit.Audit;
import cotejo.rules.audit.Question;
import cotejo.rules.audit.ReviewedFinding;
import cotejo.rules.explain.Measure;
import cotejo.rules.inputs.Decisions;
import cotejo.rules.market.ReviewState;
import cotejo.rules.review.Review;
import cotejo.rules.text.Message;
import java.util.List;

/** A report's questions for the operator, and its notes on the case. */
record FindingPages(Review review, Pages pages) {
    void questions() {
        List<Question> questions = Audit.of(review).questions();
        if (questions.isEmpty()) {
            pages.section(Question.TABLE);
            pages.line(Message.of("report.noQuestions"));
            return;
        }
        pages.table(
                Question.TABLE,
                new float[] {0.55f, 9, 1.5f},
                List.of(
                        Message.of("report.number"),
                        Message.of("column.pregunta"),
                        Measure.USD.after(Message.of("column.en_juego_usd"))),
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
                                    trail(each.reviewed())),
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
                                            trail(each)))));
        }
    }

    /** Its clause, its cell and its code, and then what was decided on it. */
    private String trail(ReviewedFinding each) {
        return pages.lines(
                pages.joined(each.finding().clause(), each.finding().origin(), each.id()),
                each.state() == ReviewState.OPEN
                        ? null
                        : pages.joined(
                                each.state(),
                                each.decided(Decisions.NOTE),
                                each.decided(Decisions.REVIEWER),
                                each.decided(Decisions.TIME)));
    }
}
