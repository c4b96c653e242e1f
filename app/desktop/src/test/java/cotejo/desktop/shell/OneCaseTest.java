package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import cotejo.store.CaseFile;
import cotejo.store.Revision;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

/** The case on show is the one that is written to, whatever fails. */
class OneCaseTest extends WindowDriver {
    private static final LocalDateTime NOW = LocalDateTime.of(2025, 5, 1, 8, 0);

    private Path stored(String name) throws Refusal {
        Import read =
                Importer.read(InputFiles.load(List.of(Project.SMALL)), Snapshot.EMPTY, Reading.PLAIN, Progress.SILENT);
        CaseFile.createFrom(folder.resolve(name), read.change(), read.files(), NOW, Progress.SILENT);
        return folder.resolve(name);
    }

    /** No import or edit lets in a parameter with no value, so the rules do not expect it. */
    private static Change uncomputable() {
        return Change.putting(List.of(Row.of(Parameters.SHEET)
                .set(Parameters.NAME, "prefp", new Origin.Edited(NOW))
                .build()));
    }

    private static int revisionsOf(Path path) throws Refusal {
        return CaseFile.historyOf(path).size();
    }

    private void assertNotComputed() throws IOException {
        assertThat(textOf("#not-computed")).contains("No se pudo calcular", "Historial", "errors.log");
        assertThat(lookup("#screen-summary").<Node>query().isDisabled()).isTrue();
        assertThat(lookup("#header-export").<Node>query().isDisabled()).isTrue();
        assertThat(table("data-grid").getItems()).isNotEmpty();
        Files.delete(folder.resolve("home/errors.log"));
    }

    private void assertComputed() {
        assertThat(lookup("#not-computed").tryQuery()).isEmpty();
        visit("summary");
        assertThat(textOf("#findings-count")).contains("Preguntas");
    }

    @Test
    void aCaseThatFailsToComputeOpensSoThatTheCauseCanBeUndone() throws Refusal, IOException {
        Path first = stored("a.cotejo");
        Path second = stored("b.cotejo");
        try (CaseFile file = CaseFile.open(second)) {
            file.edit(uncomputable(), NOW);
        }
        open(first);

        interact(() -> window.open(second));
        settle();
        assertThat(textOf(".case-name")).isEqualTo("b");
        assertNotComputed();

        click("#tab-history");
        clickCell("history-grid", 0, "numero");
        click("#history-undo");

        assertComputed();
        assertThat(CaseFile.historyOf(second)).extracting(Revision::undone).containsExactly(false, true);
        assertThat(revisionsOf(first)).isEqualTo(1);
    }

    @Test
    void anEditThatStopsTheComputingIsShownAndCanBeUndone() throws Refusal, IOException {
        open(stored("a.cotejo"));

        interact(() -> window.session().edit(snapshot -> uncomputable(), () -> {}, window::failed));
        settle();
        assertNotComputed();

        click("#data-undo");
        assertComputed();
    }

    @Test
    void anEditMadeWhileAnotherCaseIsOpeningGoesToNeither() throws Refusal {
        Path first = stored("a.cotejo");
        Path second = stored("b.cotejo");
        open(first);

        interact(() -> {
            window.open(second);
            window.session().edit(snapshot -> Change.removing(snapshot.rows(Units.SHEET)), () -> {}, window::failed);
        });
        settle();

        assertThat(textOf("#dialog-lines")).contains("ya se cerró");
        assertThat(List.of(revisionsOf(first), revisionsOf(second))).containsOnly(1);
    }

    @Test
    void theOpenCaseIsKnownByAnySpellingAndIsNeverReadAsAnInput() throws Refusal {
        Path path = stored("a.cotejo");
        open(path);

        interact(() -> {
            window.open(folder.resolve("home/../a.cotejo"));
            window.session().saveAs(folder.resolve("./a.cotejo"), () -> {});
        });
        settle();
        assertThat(lookup(".dialog-pane").tryQuery()).isEmpty();

        interact(() -> window.frame().files().receive(List.of(path, Project.SMALL)));
        settle();
        assertThat(textOf(".dialog-pane")).contains("Un caso se abre solo");
    }

    @Test
    void aDraftOutlivesASavingThatFails() {
        open(Project.SMALL);

        willPick(folder.resolve("no/existe.cotejo"));
        click("#header-save");
        assertThat(textOf("#dialog-lines")).contains("no se puede escribir");
        click("#dialog-close");

        willPick(folder.resolve("existe.cotejo"));
        click("#header-save");
        assertThat(results().state().history()).hasSize(1);
        assertThat(textOf(".case-name")).isEqualTo("existe");
        assertThat(folder.resolve("home/drafts")).isEmptyDirectory();
    }

    private Path leftByAKill(String prefix, String name, boolean worked) throws IOException, Refusal {
        Path own = Files.createDirectories(folder.resolve("home/drafts/" + prefix + UUID.randomUUID()));
        try (CaseFile file = CaseFile.create(own.resolve(name))) {
            if (worked) {
                file.edit(Change.putting(List.of()), NOW);
            }
        }
        Files.createFile(own.resolve(".half.tmp"));
        Files.setLastModifiedTime(own, FileTime.fromMillis(0));
        return own.resolve(name);
    }

    @Test
    void draftsLeftByAKillAreListedIfTheyHoldWorkAndClearedIfNot() throws IOException, Refusal {
        Path worked = leftByAKill("", "trabajo.cotejo", true);
        Path idle = leftByAKill("", "nada.cotejo", false);
        Path lesson = leftByAKill("practice-", "leccion.cotejo", true);
        try (CaseFile elsewhere = CaseFile.open(leftByAKill("", "otra ventana.cotejo", false))) {
            interact(() -> window.frame().show(null));
            settle();

            assertThat(elsewhere.path()).exists();
        }
        assertThat(textOf("#recent")).isEqualTo("trabajo.cotejo\nTrabajo sin guardar, recuperado");
        assertThat(List.of(idle.getParent(), lesson.getParent())).noneMatch(Files::exists);

        click("trabajo.cotejo");
        assertThat(results().state().unsavedWork()).isTrue();
        assertThat(worked).exists();
    }

    @Test
    void aRecentFileOutOfReachHoldsNothingUp() {
        CompletableFuture<Boolean> share = new CompletableFuture<>();
        List<Path> files = List.of(Path.of("red.cotejo"), Path.of("borrado.cotejo"));

        interact(() -> stage.getScene()
                .setRoot(new RecentList(
                        Texts.in(Language.ES), files, file -> file.equals(files.get(0)) && share.join(), file -> {})));
        waitUntil(() -> !textOf("#recent").contains("borrado"));
        assertThat(textOf("#recent")).contains("red.cotejo");

        share.complete(false);
        waitUntil(() -> textOf("#recent").contains("Aún no ha abierto"));
    }
}
