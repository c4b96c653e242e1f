package cotejo.desktop.cases;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.rules.audit.Audit;
import cotejo.rules.inputs.ProgrammeColours;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.store.CaseFile;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.Importer;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CasesTest {
    private static final LocalDateTime NOW = LocalDateTime.of(2025, 5, 1, 8, 0);
    private static final Span DAY = new Span.OneDay(LocalDate.of(2025, 4, 2));

    @TempDir
    Path folder;

    @Test
    void aProgrammeStoredWithoutItsColoursGainsThemAndKeepsItsSignOff() throws Refusal, IOException {
        Path stored = folder.resolve("c.cotejo");
        Bundle files = InputFiles.load(List.of(Project.PROGRAMME));
        Change whole = Importer.read(files, Snapshot.EMPTY, Reading.PLAIN, Progress.SILENT)
                .change();
        try (CaseFile file = CaseFile.create(stored)) {
            file.importFiles(
                    new Change(
                            whole.replacedProgrammes(),
                            whole.removed(),
                            whole.put().stream()
                                    .filter(row -> !Sheets.GAINED.contains(row.sheet()))
                                    .toList()),
                    files.files(),
                    NOW,
                    Progress.SILENT);
            file.edit(Audit.of(new Review(file.snapshot(), DAY)).signOff("CNEE", NOW), NOW);
            assertThat(file.snapshot().rows(ProgrammeColours.SHEET)).isEmpty();
        }
        byte[] before = Files.readAllBytes(stored);

        try (CaseFile file = Cases.openReadOnly(stored)) {
            assertThat(file.snapshot().rows(ProgrammeColours.SHEET))
                    .isNotEmpty()
                    .hasSameSizeAs(Snapshot.EMPTY.with(whole).rows(ProgrammeColours.SHEET));
            assertThat(Audit.of(new Review(file.snapshot(), DAY)).findings())
                    .extracting(each -> each.finding().kind().code())
                    .contains("poe_distinto")
                    .doesNotContain("poe_sin_colores", "cierre_alterado");
        }
        assertThat(stored).hasBinaryContent(before);

        try (CaseFile file = Cases.open(stored)) {
            file.undo(1);
            assertThat(file.snapshot().rows(ProgrammeColours.SHEET)).isEmpty();
        }
    }
}
