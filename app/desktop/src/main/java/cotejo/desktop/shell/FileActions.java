package cotejo.desktop.shell;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Dialogs;
import cotejo.desktop.widgets.Place;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import cotejo.store.Pack;
import cotejo.workbooks.Import;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.jobs.Job;
import cotejo.workbooks.write.Export;
import cotejo.workbooks.write.SafeFile;
import cotejo.workbooks.write.Template;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/** Opening, importing, saving and exporting, as the user asks for them. */
final class FileActions {
    private static final List<String> IMPORTABLE = Stream.concat(
                    InputFiles.EXTENSIONS.stream(), Stream.of("zip", "txt"))
            .map(extension -> "*." + extension)
            .toList();

    private final Frame shell;

    FileActions(Frame shell) {
        this.shell = shell;
    }

    void pickAndOpen() {
        open(pickSources());
    }

    private List<Path> pickSources() {
        return shell.dialogs()
                .pickToOpen(
                        "action.open",
                        Stream.concat(Stream.of("*" + CaseFile.EXTENSION), IMPORTABLE.stream())
                                .toList());
    }

    /** A case opens as it is; workbooks open together as a new, unsaved case. */
    void open(List<Path> paths) {
        open(paths, () -> {});
    }

    private void open(List<Path> paths, Runnable then) {
        if (paths.size() == 1 && CaseFile.isCase(paths.get(0))) {
            leaving(() -> shell.session().open(paths.get(0), then));
        } else if (paths.stream().anyMatch(CaseFile::isCase)) {
            // Reading it as an input would also drop this process's lock on it.
            shell.dialogs().tell(Message.of("case.oneAtATime"), List.of());
        } else if (!paths.isEmpty()) {
            leaving(() ->
                    new ImportFlow(shell, progress -> InputFiles.load(paths, progress), paths, false).start(then));
        }
    }

    void open(Sample sample) {
        ImportFlow flow = new ImportFlow(shell, progress -> sample.load(), List.of(), false);
        leaving(() -> flow.start(() -> sample.job().ifPresent(shell::begin)));
    }

    void startFromFolder(Job job) {
        start(job, shell.dialogs().pickFolder("welcome.payFolder").stream().toList());
    }

    void startFromFiles(Job job) {
        start(job, pickSources());
    }

    private void start(Job job, List<Path> paths) {
        open(paths, () -> shell.begin(job));
    }

    void openEmpty() {
        leaving(() -> shell.session()
                .openDraft(
                        new Import(List.of(), Change.putting(List.of()), List.of()),
                        List.of(),
                        () -> shell.goTo(new Place.InSheet(Units.SHEET))));
    }

    void pickAndImport() {
        receive(shell.dialogs().pickToOpen("action.import", IMPORTABLE));
    }

    void pickAndImport(Sheet expected) {
        List<Path> paths = shell.dialogs().pickToOpen("action.import", IMPORTABLE);
        if (paths.size() == 1 && takesFiles() && !CaseFile.isCase(paths.get(0))) {
            new ImportFlow(shell, progress -> InputFiles.load(paths, progress), paths, true).startExpecting(expected);
        } else {
            receive(paths);
        }
    }

    void pickFolderAndImport() {
        shell.dialogs().pickFolder("action.importFolder").ifPresent(folder -> receive(List.of(folder)));
    }

    void pickAndMap() {
        shell.dialogs().pickToOpen("action.map", IMPORTABLE).stream()
                .findFirst()
                .ifPresent(this::map);
    }

    private void map(Path path) {
        if (CaseFile.isCase(path)) {
            open(List.of(path));
        } else {
            new ImportFlow(shell, progress -> InputFiles.load(List.of(path), progress), List.of(), takesFiles())
                    .startWithAssistant();
        }
    }

    void pack() {
        results()
                .flatMap(open ->
                        shell.dialogs().pickToSave("action.pack", open.state().name() + ".zip"))
                .ifPresent(target -> shell.session()
                        .read(
                                file -> progress -> {
                                    SafeFile.write(target, out -> Pack.write(file, out, progress));
                                    return target;
                                },
                                written -> shell.say(Message.of("case.written").with("path", written.toString()))));
    }

    void unpack() {
        shell.dialogs().pickToOpen("action.unpack", List.of("*.zip")).stream()
                .findFirst()
                .ifPresent(pack -> shell.dialogs()
                        .pickToSave("action.saveAs", FilenameUtils.getBaseName(pack.toString()) + CaseFile.EXTENSION)
                        .ifPresent(target -> leaving(() -> shell.session().unpack(pack, target))));
    }

    /** Files join the open case if there is one. */
    void receive(List<Path> paths) {
        if (!takesFiles() || paths.stream().anyMatch(CaseFile::isCase)) {
            open(paths);
        } else if (!paths.isEmpty()) {
            new ImportFlow(shell, progress -> InputFiles.load(paths, progress), paths, true).start();
        }
    }

    void saveAs(Runnable then) {
        results()
                .flatMap(open ->
                        shell.dialogs().pickToSave("action.saveAs", open.state().name() + CaseFile.EXTENSION))
                .ifPresent(target -> shell.session().saveAs(target, () -> {
                    shell.say(Message.of("status.saved").with("path", target.toString()));
                    then.run();
                }));
    }

    void export() {
        results()
                .ifPresent(open -> shell.dialogs()
                        .pickToSave(
                                "action.export",
                                "cotejo-" + Export.fileLabel(open.review().span()) + ".xlsx")
                        .ifPresent(target -> shell.session()
                                .worker()
                                .run(
                                        progress -> Export.write(
                                                open.review(),
                                                open.loaded().provenance(),
                                                shell.texts(),
                                                target,
                                                progress),
                                        tables -> shell.say(Message.of("export.done")
                                                .with("count", tables.size())
                                                .with("period", open.review().span())
                                                .with("path", target.toString())))));
    }

    void writeTemplate() {
        shell.dialogs()
                .pickToSave("action.template", "plantilla.xlsx")
                .ifPresent(target -> shell.session()
                        .worker()
                        .run(
                                progress -> {
                                    Template.write(target, shell.texts());
                                    return target;
                                },
                                written -> shell.say(Message.of("template.done").with("path", written.toString()))));
    }

    void close(Runnable then) {
        leaving(() -> shell.session().close(then));
    }

    /** Work in an unsaved case is never dropped without asking. */
    void leaving(Runnable next) {
        if (results().filter(open -> open.state().unsavedWork()).isEmpty()) {
            next.run();
            return;
        }
        shell.dialogs()
                .tell(
                        Message.of("dialog.unsaved"),
                        List.of(),
                        new Dialogs.Option("dialog.save", () -> saveAs(next)),
                        new Dialogs.Option("dialog.discard", next));
    }

    private Optional<Results> results() {
        return Optional.ofNullable(shell.session().results().get());
    }

    /** A user's files never join a lesson's case, which is thrown away. */
    private boolean takesFiles() {
        return results().filter(open -> !open.isPractice()).isPresent();
    }
}
