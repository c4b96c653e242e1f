package cotejo.workbooks.report;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;

import cotejo.rules.audit.Audit;
import cotejo.rules.audit.Question;
import cotejo.rules.audit.ReviewedFinding;
import cotejo.rules.explain.Quantity;
import cotejo.rules.filing.FiledDifference;
import cotejo.rules.filing.Root;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.market.ReviewState;
import cotejo.rules.remuneration.Claim;
import cotejo.rules.review.KeyFigure;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.ServiceTotal;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import cotejo.rules.verification.PriceCheck;
import cotejo.workbooks.write.Provenance;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A review on paper, always in Spanish: a letter with the questions for the operator, and an internal annex with all the rest. */
public final class PdfReport {

    private static final int MOST_BARS = 12;
    private static final int MOST_DIFFERENCES = 40;
    private static final int MOST_DAY_LABELS = 16;
    private static final Texts TEXTS = Paper.TEXTS;

    private final Review review;
    private final Audit audit;
    private final Pages pages;
    private final Charts charts;

    private PdfReport(Review review, Pages pages, Charts charts) {
        this.review = review;
        this.audit = Audit.of(review);
        this.pages = pages;
        this.charts = charts;
    }

    public static void write(Review review, Provenance provenance, Path target, Progress progress) throws Refusal {
        progress.report(Message.of("export.computing"));
        Message title = Message.of("report.title").with("period", review.span());
        Paper.write(title, target, (pages, charts) -> new PdfReport(review, pages, charts).fill(title, provenance));
    }

    private void fill(Message title, Provenance provenance) {
        pages.title(title);
        pages.smallPrint(pages.lines(
                Message.of("export.independent"),
                pages.joined(Message.of("export.made").with("version", provenance.version()), provenance.time())));
        pages.prose(Message.of("claim.addressee"));
        FindingPages findings = new FindingPages(review, pages);
        findings.letter();
        pages.closing(Claim.closing());
        pages.newPart(Message.of("report.annexPage").with("title", title));
        annex(findings, provenance);
    }

    private void annex(FindingPages findings, Provenance provenance) {
        pages.title(Message.of("report.annex"));
        pages.line(Message.of("report.annexHolds"));
        standing(findings);
        findings.decisions();
        findings.accepted();
        if (!review.keyFigures().isEmpty()) {
            pages.table(
                    KeyFigure.TABLE,
                    new float[] {3, 1.7f, 1.2f, 4.4f},
                    headings("column.indicador", "column.valor", "column.medida", "column.fundamento"),
                    review.keyFigures().stream()
                            .map(key -> List.of(
                                    key.indicator(),
                                    shown(key.figure()),
                                    key.figure().term().measure(),
                                    key.figure().isKnown() ? key.figure().footing() : key.completeness())));
        }
        bars(
                "report.byMoney",
                findings.numbered().stream()
                        .map(each -> bar(
                                Message.joining(List.of(each.number(), each.subject())),
                                each.finding().atStake())));
        bars(
                "report.byService",
                ServiceTotal.of(review.settlements()).stream()
                        .collect(groupingBy(
                                ServiceTotal::service,
                                TreeMap::new,
                                summingDouble(total -> total.received().result().orElse(0.0))))
                        .entrySet()
                        .stream()
                        .map(each -> new Charts.Bar(TEXTS.word(each.getKey()), each.getValue())));
        bars(
                "report.byCause",
                review.forced().stream()
                        .collect(groupingBy(
                                ForcedHour::cause,
                                TreeMap::new,
                                summingDouble(hour -> hour.overcost().result().orElse(0.0))))
                        .entrySet()
                        .stream()
                        .map(each -> new Charts.Bar(TEXTS.word(each.getKey()), each.getValue())));
        prices();
        differences();
        findings.notes();
        if (!provenance.files().isEmpty()) {
            pages.table(
                    Message.of("export.sources"),
                    new float[] {2, 4},
                    headings("export.file", "export.sha256"),
                    provenance.files().stream().map(file -> List.of(file.name(), file.sha256())));
        }
    }

    private void standing(FindingPages findings) {
        pages.section(Message.of("report.standing"));
        Map<ReviewState, Long> counts = audit.questions().stream()
                .map(Question::reviewed)
                .collect(groupingBy(ReviewedFinding::state, TreeMap::new, counting()));
        pages.line(Message.joining(Stream.concat(
                        Stream.of(audit.counts()),
                        counts.entrySet().stream()
                                .map(each -> Message.of("text.located")
                                        .with("place", each.getKey())
                                        .with("cause", each.getValue())))
                .toList()));
        pages.line(audit.diagnosis().summary());
        long others = audit.questions().stream()
                .filter(each -> !each.finding().kind().equals(Root.KIND))
                .count();
        if (others > 0 && audit.diagnosis().compared() > 0) {
            pages.line(Message.of("report.otherChecks").with("count", others));
        }
        findings.programmes();
        audit.signOffs().forEach(pages::line);
    }

    private void bars(String heading, Stream<Charts.Bar> amounts) {
        List<Charts.Bar> largest = amounts.filter(bar -> bar.amount() > 0)
                .sorted(Comparator.comparingDouble(bar -> -bar.amount()))
                .limit(MOST_BARS)
                .toList();
        if (!largest.isEmpty()) {
            pages.chart(Message.of(heading), charts.bars(largest));
        }
    }

    private void prices() {
        List<PriceCheck> checks = review.priceChecks();
        if (checks.isEmpty()) {
            return;
        }
        int days = checks.size() / 24;
        int apart = 24 * (1 + (days - 1) / MOST_DAY_LABELS);
        List<String> positions = IntStream.range(0, checks.size())
                .mapToObj(index -> days == 1
                        ? Integer.toString(index + 1)
                        : index % apart == 12
                                ? TEXTS.word(checks.get(index).hour().day()).substring(0, "dd/mm".length())
                                : "")
                .toList();
        pages.chart(
                Message.of("report.prices")
                        .with(
                                "matching",
                                checks.stream().filter(PriceCheck::matches).count())
                        .with("hours", checks.size())
                        .with(
                                "explained",
                                checks.stream()
                                        .filter(check -> check.isExplained() && !check.matches())
                                        .count()),
                charts.steps(
                        positions,
                        TEXTS.get(days == 1 ? "column.hora" : "column.fecha"),
                        new Charts.Series(
                                TEXTS.get("column.publicado"),
                                checks.stream()
                                        .map(check -> check.published().value())
                                        .toList()),
                        new Charts.Series(
                                TEXTS.get("column.calculado"),
                                checks.stream()
                                        .map(check -> check.computed().value())
                                        .toList())));
    }

    private void differences() {
        List<FiledDifference> all = audit.diagnosis().differences();
        if (all.isEmpty()) {
            return;
        }
        Function<@Nullable Object, Object> orBlank = value ->
                value == null ? "" : value instanceof Double number ? new BigDecimal(Numerals.plain(number)) : value;
        pages.table(
                Message.of("report.differences")
                        .with("count", Math.min(MOST_DIFFERENCES, all.size()))
                        .with("all", (double) all.size()),
                new float[] {5, 1.5f, 1.5f, 1.5f, 2.4f},
                headings("export.figure", "column.informado", "column.calculado", "column.diferencia", "column.causa"),
                all.stream()
                        .limit(MOST_DIFFERENCES)
                        .map(each -> List.of(
                                each.figure().key().inWords(),
                                orBlank.apply(each.figure().filed()),
                                orBlank.apply(each.figure().computed()),
                                Double.isNaN(each.figure().gap())
                                        ? ""
                                        : each.figure().gap(),
                                each.root().hypothesis().suspect())));
    }

    private static Charts.Bar bar(Object label, Quantity amount) {
        return new Charts.Bar(TEXTS.word(label), Math.abs(amount.result().orElse(0.0)));
    }

    private static Object shown(Quantity figure) {
        return figure.isKnown() ? figure.value() : Message.of("text.notComputable");
    }

    private static List<Message> headings(String... keys) {
        return Stream.of(keys).map(Message::of).toList();
    }
}
