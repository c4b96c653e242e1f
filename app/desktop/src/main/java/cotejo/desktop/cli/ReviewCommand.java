package cotejo.desktop.cli;

import cotejo.rules.audit.Audit;
import cotejo.rules.audit.Question;
import cotejo.rules.audit.ReviewedFinding;
import cotejo.rules.explain.Measure;
import cotejo.rules.inputs.Decisions;
import cotejo.rules.review.Review;
import cotejo.rules.rro.LikelyGroup;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Finding;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.workbooks.report.PdfReport;
import cotejo.workbooks.write.ReviewedExport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "review")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class ReviewCommand extends Subcommand {
    private static final int FINDINGS_OPEN = 3;

    @CommandLine.Mixin
    private SourceOptions source;

    @CommandLine.Option(names = "--strict")
    private boolean strict;

    @CommandLine.Option(names = "--workbook", paramLabel = "OUT.xlsx")
    private @Nullable Path workbook;

    @CommandLine.Option(names = "--pdf", paramLabel = "OUT.pdf")
    private @Nullable Path pdf;

    private boolean anyOpen;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall, IOException {
        requireTarget(workbook, "xlsx");
        requireTarget(pdf, "pdf");
        SourceOptions.Opened opened = source.open(terminal);
        Review review = opened.review();
        Audit audit = Audit.of(review);
        terminal.print(
                Message.of("review.questions").with("count", audit.questions().size()));
        audit.questions()
                .forEach(question ->
                        print(question.reviewed(), question.subject(), question.text(), question.when(), terminal));
        terminal.print(Message.of("review.notes").with("count", audit.notes().size()));
        audit.notes()
                .forEach(note -> print(
                        note,
                        Question.subjectOf(note.finding(), review),
                        note.finding().message(),
                        null,
                        terminal));
        LikelyGroup.in(review.market(), review.span())
                .forEach(group -> terminal.say(Message.of("group.command").with("group", group.code())));
        terminal.print(Message.of("review.summary")
                .with("period", review.span())
                .with("count", audit.findings().size())
                .with("open", audit.open().size()));
        terminal.print(audit.diagnosis().summary());
        audit.signOffs().forEach(terminal::print);
        if (workbook != null) {
            ReviewedExport.write(review, opened.loaded().provenance(), terminal.texts(), workbook, terminal.progress());
            terminal.say(Message.of("case.written").with("path", workbook.toString()));
        }
        if (pdf != null) {
            PdfReport.write(review, opened.loaded().provenance(), pdf, terminal.progress());
            terminal.say(Message.of("case.written").with("path", pdf.toString()));
        }
        anyOpen = !audit.open().isEmpty();
    }

    @Override
    int status() {
        return strict && anyOpen ? FINDINGS_OPEN : 0;
    }

    private void requireTarget(@Nullable Path target, String extension) throws WrongCall, IOException {
        if (target != null) {
            source.requireOtherThan(target);
            if (!FilenameUtils.getExtension(target.toString()).equalsIgnoreCase(extension)) {
                throw new WrongCall(Message.of("cli.extension")
                        .with("path", target.toString())
                        .with("extension", extension));
            }
        }
    }

    private static void print(
            ReviewedFinding each, Object subject, Message text, @Nullable Message when, Terminal terminal) {
        Finding finding = each.finding();
        Object stake = finding.atStake()
                .result()
                .map(amount ->
                        Numerals.fixed(amount, 2) + " " + terminal.texts().word(Measure.USD))
                .orElse(null);
        line(
                terminal,
                "",
                each.id(),
                each.state(),
                finding.kind().severity(),
                subject,
                when == null || finding.times() == 1 ? finding.day() : null,
                stake,
                finding.times() > 1 ? Message.of("report.times").with("count", finding.times()) : null);
        line(terminal, "  ", text);
        line(
                terminal,
                "  ",
                when == null || finding.times() == 1
                        ? null
                        : Message.of("question.when").with("when", when));
        line(terminal, "  ", finding.clause(), finding.origin());
        line(
                terminal,
                "  ",
                each.decided(Decisions.REVIEWER),
                each.decided(Decisions.TIME),
                each.decided(Decisions.NOTE));
    }

    private static void line(Terminal terminal, String indent, @Nullable Object... parts) {
        List<?> given = Stream.of(parts).filter(Objects::nonNull).toList();
        if (!given.isEmpty()) {
            terminal.print(Message.joining(
                    List.of(indent + terminal.texts().forTerminal().word(Message.joining(given)))));
        }
    }
}
