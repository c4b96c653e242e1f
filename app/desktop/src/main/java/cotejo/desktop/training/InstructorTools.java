package cotejo.desktop.training;

import static java.util.stream.Collectors.joining;

import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.DataGrid;
import cotejo.desktop.widgets.Dialogs;
import cotejo.desktop.widgets.GridColumn;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.text.Message;
import cotejo.training.Assignment;
import cotejo.training.Gradebook;
import cotejo.training.Handouts;
import cotejo.training.Lesson;
import cotejo.training.Trainee;
import cotejo.workbooks.InputFiles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Handing exercises out to a class, and marking what comes back. */
final class InstructorTools {
    private final Shell shell;
    private final List<Lesson> lessons;

    InstructorTools(Shell shell, List<Lesson> lessons) {
        this.shell = shell;
        this.lessons = lessons;
    }

    void handOut() {
        handOut(new Assignment(List.of(), lessons), shell.session().settings().traineeSeed());
    }

    private void handOut(Assignment start, String typedCode) {
        TextField code = new TextField(typedCode);
        ClassForm form = new ClassForm(
                shell.texts(), lessons, start, Controls.labelFor(code, shell.texts(), "training.classSeed"), code);
        ask("training.handOutHeading", form, "training.chooseFolder", () -> write(form.assignment(), code.getText()));
    }

    private void ask(String heading, ClassForm form, String action, Runnable onAccepted) {
        shell.dialogs()
                .show(Message.of(heading), form, List.of(new Dialogs.Option(action, onAccepted)))
                .getDialogPane()
                .lookup("#" + Controls.idOf(action))
                .disableProperty()
                .bind(form.isIncomplete());
    }

    private void write(Assignment assignment, String code) {
        shell.dialogs()
                .pickFolder("training.handOut")
                .ifPresent(folder -> shell.session()
                        .worker()
                        .run(
                                progress -> {
                                    Handouts.write(
                                            Trainee.all(assignment.names(), code),
                                            assignment.lessons(),
                                            folder,
                                            progress);
                                    return folder;
                                },
                                written -> shell.say(
                                        Message.of("training.handedOut").with("path", written.toString())),
                                refusal -> shell.dialogs()
                                        .tell(
                                                Message.of("dialog.refused"),
                                                refusal.problems(),
                                                new Dialogs.Option("training.mend", () -> handOut(assignment, code)))));
    }

    void collect() {
        shell.dialogs()
                .pickFolder("training.collect")
                .ifPresent(folder -> shell.session()
                        .worker()
                        .run(progress -> Gradebook.collect(InputFiles.load(List.of(folder)), progress), this::show));
    }

    private void show(Gradebook book) {
        TabPane tabs = new TabPane(
                Controls.tab(shell.texts(), "training.byTrainee", totals(book)),
                Controls.tab(shell.texts(), "training.byLesson", scores(book)));
        tabs.setPrefSize(1000, 380);
        Label summary = Controls.paragraph(shell.word(book.summary()));
        summary.setId("gradebook-summary");
        VBox content = new VBox(8, summary, tabs);
        if (!book.notices().isEmpty()) {
            TextArea notices =
                    new TextArea(book.notices().stream().map(shell::word).collect(joining("\n")));
            notices.setEditable(false);
            notices.setWrapText(true);
            notices.setPrefHeight(90);
            content.getChildren().add(notices);
        }
        shell.dialogs()
                .show(
                        Gradebook.TABLE.message(),
                        content,
                        List.of(
                                new Dialogs.Option(
                                        "training.saveResults",
                                        () -> shell.save(
                                                "training.saveResults",
                                                "resultados.xlsx",
                                                (target, progress) -> book.write(target, shell.texts()))),
                                new Dialogs.Option("training.setClass", () -> setClass(book))));
    }

    private void setClass(Gradebook book) {
        List<String> names = book.totals().rows().stream()
                .map(total -> total.trainee().name())
                .toList();
        ClassForm form = new ClassForm(shell.texts(), lessons, new Assignment(names, book.lessons()));
        ask("training.setClassHeading", form, "training.markAgain", () -> {
            Assignment given = form.assignment();
            shell.session().worker().run(progress -> book.of(given), this::show);
        });
    }

    private Node totals(Gradebook book) {
        DataGrid<Gradebook.Total> grid = new DataGrid<>(shell, "gradebook-totals", total -> total);
        grid.setName(shell.word(Gradebook.TOTALS));
        grid.setColumns(Gradebook.TOTALS.fields().stream()
                .map(field -> GridColumn.of(field, shell.texts()))
                .toList());
        grid.setRows(book.totals().rows());
        return grid;
    }

    private Node scores(Gradebook book) {
        DataGrid<Gradebook.Score> grid = new DataGrid<>(shell, "gradebook", score -> score);
        grid.setName(shell.word(Gradebook.TABLE));
        grid.setColumns(Gradebook.TABLE.fields().stream()
                .map(field -> field.name().equals("leccion")
                        ? GridColumn.<Gradebook.Score>text(
                                field.name(),
                                shell.word(field.heading()),
                                score -> score.lesson().title())
                        : GridColumn.of(field, shell.texts()))
                .toList());
        grid.setRows(book.scores().rows());
        return grid;
    }
}
