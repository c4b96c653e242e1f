package cotejo.workbooks.report;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.summingDouble;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.HeaderFooter;
import com.lowagie.text.PageSize;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfWriter;
import cotejo.rules.audit.Audit;
import cotejo.rules.audit.ReviewedFinding;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.filing.FiledDifference;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.inputs.Decisions;
import cotejo.rules.market.ReviewState;
import cotejo.rules.review.KeyFigure;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.ServiceTotal;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Finding;
import cotejo.rules.text.Language;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import cotejo.rules.verification.PriceCheck;
import cotejo.workbooks.write.Provenance;
import cotejo.workbooks.write.SafeFile;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A review on paper, always in Spanish: its key figures and charts, then each finding with its decision. */
public final class PdfReport {
    /** It ships inside OpenPDF, and covers what the standard fonts lack. */
    private static final String FONT = "font-fallback/LiberationSans-Regular.ttf";

    private static final int MOST_BARS = 12;
    private static final int MOST_DIFFERENCES = 40;
    private static final int MOST_DAY_LABELS = 16;
    private static final Texts TEXTS = Texts.in(Language.ES);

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
        SafeFile.write(target, out -> {
            BaseFont face = BaseFont.createFont(FONT, BaseFont.IDENTITY_H, BaseFont.EMBEDDED);
            // In memory first, so that a failure of the disk is an IOException and not one of the library's own.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (Document document = new Document(PageSize.LETTER, 46, 46, 46, 40)) {
                PdfWriter writer = PdfWriter.getInstance(document, bytes);
                HeaderFooter footer = new HeaderFooter(
                        new Phrase(TEXTS.word(Message.of("report.page").with("title", title)) + " ", new Font(face, 8)),
                        true);
                footer.setBorder(Rectangle.NO_BORDER);
                footer.setAlignment(Element.ALIGN_CENTER);
                document.setFooter(footer);
                document.addTitle(TEXTS.word(title));
                document.addCreator("Cotejo");
                document.open();
                new PdfReport(review, new Pages(document, face, TEXTS), new Charts(writer, face))
                        .fill(title, provenance);
            }
            bytes.writeTo(out);
        });
    }

    private void fill(Message title, Provenance provenance) {
        pages.title(title);
        pages.line(Message.of("export.independent"));
        pages.line(Message.joining(
                List.of(Message.of("export.made").with("version", provenance.version()), provenance.time())));
        standing();
        if (!review.keyFigures().isEmpty()) {
            pages.table(
                    KeyFigure.TABLE,
                    new float[] {4, 2, 1.4f, 1.6f},
                    headings("column.indicador", "column.valor", "column.medida", "column.estado"),
                    review.keyFigures().stream()
                            .map(key -> List.of(
                                    key.indicator(),
                                    shown(key.figure()),
                                    key.figure().term().measure(),
                                    key.completeness())));
        }
        bars(
                "report.byMoney",
                audit.findings().stream()
                        .map(ReviewedFinding::finding)
                        .map(finding -> bar(
                                Message.joining(Stream.of(finding.subject(), finding.day())
                                        .filter(Objects::nonNull)
                                        .toList()),
                                finding.atStake())));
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
        findings();
        differences();
        if (!provenance.files().isEmpty()) {
            pages.table(
                    Message.of("export.sources"),
                    new float[] {2, 4},
                    headings("export.file", "export.sha256"),
                    provenance.files().stream().map(file -> List.of(file.name(), file.sha256())));
        }
    }

    private void standing() {
        pages.section(Message.of("report.standing"));
        Map<ReviewState, Long> counts =
                audit.findings().stream().collect(groupingBy(ReviewedFinding::state, TreeMap::new, counting()));
        pages.line(Message.joining(Stream.concat(
                        Stream.of(Message.of("status.findings")
                                .with("count", audit.findings().size())),
                        counts.entrySet().stream()
                                .map(each -> Message.of("text.located")
                                        .with("place", each.getKey())
                                        .with("cause", each.getValue())))
                .toList()));
        pages.line(audit.diagnosis().summary());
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
                        .with("hours", checks.size()),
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

    private void findings() {
        if (audit.findings().isEmpty()) {
            return;
        }
        pages.table(
                ReviewedFinding.TABLE,
                new float[] {1.25f, 6, 1.35f, 2.5f},
                List.of(
                        Message.of("column.severidad"),
                        Message.of("column.mensaje"),
                        Measure.USD.after(Message.of("column.en_juego_usd")),
                        Message.of("column.decision")),
                audit.findings().stream().map(each -> {
                    Finding finding = each.finding();
                    return List.of(
                            lines(finding.kind().severity(), each.id()),
                            lines(
                                    joined(
                                            finding.subject(),
                                            finding.day(),
                                            finding.times() > 1
                                                    ? Message.of("report.times").with("count", finding.times())
                                                    : null),
                                    finding.message(),
                                    joined(finding.clause(), finding.origin())),
                            finding.atStake()
                                    .result()
                                    .<Object>map(amount -> amount)
                                    .orElse(""),
                            lines(
                                    each.state(),
                                    each.decided(Decisions.NOTE),
                                    joined(each.decided(Decisions.REVIEWER), each.decided(Decisions.TIME))));
                }));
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
                                each.figure().key(),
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

    private static String lines(@Nullable Object... parts) {
        return words("\n", parts);
    }

    private static String joined(@Nullable Object... parts) {
        return words(" · ", parts);
    }

    private static String words(String separator, @Nullable Object... parts) {
        return Stream.of(parts)
                .map(TEXTS::word)
                .filter(words -> !words.isEmpty())
                .collect(joining(separator));
    }
}
