package cotejo.rules.audit;

import cotejo.rules.explain.Measure;
import cotejo.rules.inputs.Decisions;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.HourRanges;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.table.Field;
import cotejo.rules.table.Finding;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import cotejo.rules.verification.PriceCheck;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One cause to ask the operator about, however many days and hours it touches. */
public record Question(int number, ReviewedFinding reviewed, Object subject) {
    public static final ResultTable<Question> TABLE = ResultTable.<Question>named("preguntas")
            .key(Field.integer("numero", Question::number))
            .with(Field.text("sujeto", Question::subject))
            .with(Field.text("pregunta", Question::text)
                    .explainedBy(each -> each.finding().explanation()))
            .with(Field.text("cuando", Question::when))
            .with(Field.figure(
                    "en_juego_usd",
                    Measure.USD,
                    (Question each) -> each.finding().atStake()))
            .with(Field.support(each -> each.finding().atStake()))
            .with(Field.text("clausula", each -> each.finding().clause()))
            .with(Field.text("celda", each -> each.finding().origin()))
            .with(Field.choice("decision", each -> each.reviewed().state()))
            .with(Field.text("nota", each -> each.reviewed().decided(Decisions.NOTE)))
            .with(Field.text("hallazgo", each -> each.reviewed().id()));

    private static final DateTimeFormatter DAY_AND_MONTH = DateTimeFormatter.ofPattern("dd/MM", Locale.ROOT);

    static List<Question> among(List<ReviewedFinding> folded, Review review) {
        List<Question> questions = new ArrayList<>();
        folded.stream()
                .filter(each -> each.finding().isQuestion())
                .forEach(each ->
                        questions.add(new Question(questions.size() + 1, each, subjectOf(each.finding(), review))));
        return List.copyOf(questions);
    }

    /** A finding's subject as a reader knows it: a unit with its name, and a listed value or a month in words. */
    public static Object subjectOf(Finding finding, Review review) {
        String subject = finding.subject();
        return review.market()
                .fleet()
                .on(
                        new UnitCode(subject),
                        Objects.requireNonNullElse(finding.day(), review.span().first()))
                .find(Units.NAME)
                .<Object>map(name ->
                        Message.of("question.unit").with("code", subject).with("name", name))
                .orElse(finding.shownSubject());
    }

    public Finding finding() {
        return reviewed.finding();
    }

    /** Of a cause that recurs, as it stood on its first day, which is that of its cell. */
    public Message text() {
        Finding first = reviewed.parts().findFirst().orElseThrow().finding();
        LocalDate day = first.day();
        return day == null || reviewed.days().isEmpty()
                ? worded(first)
                : Message.of("question.repeated")
                        .with("day", day)
                        .with("first", worded(first))
                        .with("count", reviewed.days().size());
    }

    /** One message serves the forecast POE and the real one, and stored decisions rest on its key, so they are told apart here. */
    private static Message worded(Finding finding) {
        return finding.kind().code().equals("forzada_fija_poe")
                        && finding.kind().table().equals(PriceCheck.TABLE.name())
                ? new Message("question.forcedSetsForecast", finding.message().values())
                : finding.message();
    }

    /** Each day, with its hours where it has any. */
    public @Nullable Message when() {
        SortedMap<LocalDate, List<Integer>> days = new TreeMap<>();
        reviewed.parts()
                .flatMap(each -> Stream.ofNullable(each.finding().day()))
                .forEach(day -> days.put(day, new ArrayList<>()));
        finding()
                .touched()
                .forEach(hour -> days.computeIfAbsent(hour.day(), absent -> new ArrayList<>())
                        .add(hour.hour()));
        return days.isEmpty()
                ? null
                : Message.joining(days.entrySet().stream()
                        .map(day -> DAY_AND_MONTH.format(day.getKey())
                                + (day.getValue().isEmpty() ? "" : " (" + HourRanges.of(day.getValue()) + ")"))
                        .toList());
    }
}
