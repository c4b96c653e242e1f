package cotejo.workbooks.report;

import cotejo.rules.market.UnitCode;
import cotejo.rules.remuneration.CheckedLine;
import cotejo.rules.remuneration.Claim;
import cotejo.rules.remuneration.ClaimDetail;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.write.ClaimWorkbook;
import cotejo.workbooks.write.Provenance;
import cotejo.workbooks.write.SafeFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/** Writes a claim as a workbook and, beside it, as a PDF of its first page and its daily subtotals. */
public final class ClaimExport {
    private static final int MOST_PLANTS_ACROSS = 6;

    private final Claim claim;
    private final Pages pages;

    private ClaimExport(Claim claim, Pages pages) {
        this.claim = claim;
        this.pages = pages;
    }

    /** Returns the PDF's path. */
    public static Path write(Claim claim, Provenance provenance, Path workbook) throws Refusal {
        Message credit = Message.of("claim.credit")
                .with("day", provenance.time().toLocalDate())
                .with("version", provenance.version());
        Path pdf =
                workbook.resolveSibling(FilenameUtils.removeExtension(String.valueOf(workbook.getFileName())) + ".pdf");
        SafeFile.write(workbook, out -> ClaimWorkbook.write(claim, credit, out));
        Paper.write(claim.message(), pdf, (pages, charts) -> new ClaimExport(claim, pages).fill(credit));
        return pdf;
    }

    private void fill(Message credit) {
        pages.title(claim);
        claim.heading().forEach(pages::line);
        List<List<?>> rows = new ArrayList<>();
        claim.lines().forEach(line -> rows.add(amounts(line.concept(), List.of(line), Claim.clauseOf(line))));
        rows.add(amounts(Message.of("claim.total"), claim.lines(), ""));
        pages.totalled(Message.of("claim.amounts"), new float[] {3, 2, 2, 2.4f, 2.2f}, Claim.columns(), rows);
        if (!claim.grounds().changes().isEmpty()) {
            pages.section(Message.of("claim.changes"));
            claim.grounds().changes().forEach(pages::prose);
        }
        if (!claim.text().isEmpty()) {
            pages.section(Message.of("claim.text"));
            claim.text().lines().forEach(pages::prose);
        }
        for (ClaimDetail detail : claim.details()) {
            pages.section(detail.line().concept());
            detail.paragraphs().forEach(pages::prose);
        }
        Claim.closing().forEach(pages::prose);

        pages.smallPrint(Message.sentences(List.of(Message.of("claim.annexes"), Message.of("claim.rounding"), credit)));
        claim.details().stream().filter(detail -> !detail.entries().isEmpty()).forEach(this::days);
        claim.sources().ifPresent(pages::smallPrint);
    }

    private static List<?> amounts(Object label, List<CheckedLine> lines, Object clause) {
        double filed = lines.stream().mapToDouble(line -> line.filed().value()).sum();
        double computed =
                lines.stream().mapToDouble(line -> line.line().amount().value()).sum();
        return List.of(label, filed, computed, computed - filed, clause);
    }

    private void days(ClaimDetail detail) {
        List<UnitCode> plants = detail.plants().size() > 1 && detail.plants().size() <= MOST_PLANTS_ACROSS
                ? detail.plants()
                : List.of();
        BiFunction<Object, List<ClaimDetail.Entry>, List<?>> row = (label, entries) -> Stream.<Stream<?>>of(
                        Stream.of(label),
                        plants.stream().map(plant -> ClaimDetail.sum(entries, plant)),
                        Stream.of(ClaimDetail.sum(entries)))
                .flatMap(part -> part)
                .toList();
        List<List<?>> rows = new ArrayList<>();
        detail.byDay()
                .forEach((day, entries) ->
                        rows.add(row.apply(day.isPresent() ? day.get() : Message.of("claim.monthly"), entries)));
        rows.add(row.apply(Message.of("claim.total"), detail.entries()));
        float[] widths = new float[plants.size() + 2];
        Arrays.fill(widths, 1);
        pages.newPage();
        pages.totalled(
                Message.of("claim.daily").with("concept", detail.line().concept()),
                widths,
                Stream.<Stream<?>>of(
                                Stream.of(Message.of("column.fecha")),
                                plants.stream(),
                                Stream.of(
                                        detail.plants().size() == 1
                                                ? detail.plants().get(0)
                                                : Message.of("claim.total")))
                        .flatMap(part -> part)
                        .toList(),
                rows);
    }
}
