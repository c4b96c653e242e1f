package cotejo.workbooks.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import cotejo.rules.audit.Audit;
import cotejo.rules.audit.Question;
import cotejo.rules.audit.ReviewedFinding;
import cotejo.rules.market.ReviewState;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.workbooks.Workbooks;
import cotejo.workbooks.write.Provenance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfReportTest {
    private static final LocalDateTime NOW = LocalDateTime.of(2021, 9, 1, 8, 0);
    private static final Span AUGUST = new Span.OneMonth(YearMonth.of(2021, 8));

    private static List<ReviewedFinding> questions;
    private static String letter;
    private static List<String> annex;

    @BeforeAll
    static void write(@TempDir Path folder) throws Refusal, IOException {
        Review review = new Review(Workbooks.snapshot(Workbooks.sample("informe-2021-08.xlsx")), AUGUST);
        questions =
                Audit.of(review).questions().stream().map(Question::reviewed).toList();
        Snapshot decided = review.snapshot()
                .with(Audit.decide(questions.subList(0, 1), ReviewState.ACCEPTED, "Menor, no preguntar", "Ana", NOW))
                .with(Audit.decide(questions.subList(1, 2), ReviewState.ASKED, "Favor explicar", "Ana", NOW));
        Review after = new Review(decided, AUGUST);
        Audit.following(review, after);
        Path file = folder.resolve("out.pdf");
        PdfReport.write(after, new Provenance("1", NOW, List.of(), 0), file, Progress.SILENT);

        List<String> pages = new ArrayList<>();
        try (PdfReader pdf = new PdfReader(Files.readAllBytes(file))) {
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                pages.add(new PdfTextExtractor(pdf).getTextFromPage(page).replaceAll("\\s+", " "));
            }
        }
        int sent = (int) pages.stream()
                .takeWhile(page -> !page.contains("Anexo interno: no enviar"))
                .count();
        letter = String.join(" ", pages.subList(0, sent));
        annex = pages.subList(sent, pages.size());
    }

    @Test
    void theLetterIsAddressedAndSignedAndAsksWhatWasNotAccepted() {
        assertThat(letter)
                .contains("Para: Administrador del Mercado Mayorista", "Observación: Favor explicar", "cargo y firma");
        assertThat(questions.subList(1, questions.size()))
                .allSatisfy(each -> assertThat(letter).contains("Referencia: " + each.id()));
    }

    @Test
    void whatIsInternalIsOnlyInTheAnnex() {
        List<String> internal =
                List.of(questions.get(0).id(), "Menor, no preguntar", "Notas del caso", "Consultado", "Anexo interno");

        assertThat(letter).doesNotContain(internal);
        assertThat(String.join(" ", annex)).contains(internal);
        assertThat(annex).allSatisfy(page -> assertThat(page).contains("Anexo interno, no enviar"));
    }

    @Test
    void aDifferenceIsInWordsAndSaysWhoseFigureItsCauseGives() {
        assertThat(letter).contains("La cifra del AMM").doesNotContain("Esa cifra");
        assertThat(String.join(" ", annex))
                .contains("comparadas con el cálculo (", "Liquidación · agosto de 2021")
                .doesNotContain("liquidacion/");
    }
}
