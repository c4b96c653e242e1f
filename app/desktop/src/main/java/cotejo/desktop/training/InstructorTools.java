package cotejo.desktop.training;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.DataGrid;
import cotejo.desktop.widgets.Dialogs;
import cotejo.desktop.widgets.GridColumn;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.text.Message;
import cotejo.training.Gradebook;
import cotejo.training.Handouts;
import cotejo.training.Lesson;
import cotejo.training.Trainee;
import cotejo.workbooks.InputFiles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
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
        handOut("", shell.session().settings().traineeSeed());
    }

    private void handOut(String typedNames, String typedSeed) {
        TextArea names = new TextArea(typedNames);
        names.setPrefSize(300, 200);
        TextField seed = new TextField(typedSeed);
        // Otherwise Tab is typed, and the keyboard cannot leave the box.
        names.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isShiftDown()) {
                event.consume();
                seed.requestFocus();
            }
        });
        Map<Lesson, CheckBox> boxes = new LinkedHashMap<>();
        lessons.forEach(lesson -> boxes.put(lesson, new CheckBox(lesson.title())));
        for (CheckBox box : boxes.values()) {
            box.setSelected(true);
            box.setMinWidth(Region.USE_PREF_SIZE);
        }
        HBox form = new HBox(
                18,
                new VBox(
                        5,
                        Controls.labelFor(names, shell.texts(), "training.names"),
                        names,
                        Controls.labelFor(seed, shell.texts(), "training.classSeed"),
                        seed),
                new VBox(9, boxes.values().toArray(Node[]::new)));
        Node accept = shell.dialogs()
                .show(
                        Message.of("training.handOutHeading"),
                        form,
                        List.of(new Dialogs.Option(
                                "training.chooseFolder",
                                () -> write(
                                        names.getText(),
                                        seed.getText(),
                                        lessons.stream()
                                                .filter(lesson -> requireNonNull(boxes.get(lesson))
                                                        .isSelected())
                                                .toList()))))
                .getDialogPane()
                .lookup("#training-chooseFolder");
        accept.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> names.getText().isBlank()
                                || boxes.values().stream().noneMatch(CheckBox::isSelected),
                        Stream.concat(
                                        Stream.of(names.textProperty()),
                                        boxes.values().stream().map(CheckBox::selectedProperty))
                                .toArray(javafx.beans.Observable[]::new)));
        Controls.focusWhenShown(names);
    }

    private void write(String names, String seed, List<Lesson> chosen) {
        shell.dialogs()
                .pickFolder("training.handOut")
                .ifPresent(folder -> shell.session()
                        .worker()
                        .run(
                                progress -> {
                                    Handouts.write(Trainee.all(names.lines().toList(), seed), chosen, folder, progress);
                                    return folder;
                                },
                                written -> shell.say(
                                        Message.of("training.handedOut").with("path", written.toString())),
                                refusal -> shell.dialogs()
                                        .tell(
                                                Message.of("dialog.refused"),
                                                refusal.problems(),
                                                new Dialogs.Option("training.mend", () -> handOut(names, seed)))));
    }

    void collect() {
        shell.dialogs()
                .pickFolder("training.collect")
                .ifPresent(folder -> shell.session()
                        .worker()
                        .run(progress -> Gradebook.collect(InputFiles.load(List.of(folder)), progress), this::show));
    }

    private void show(Gradebook book) {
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
        grid.setPrefSize(1000, 340);
        VBox content = new VBox(8, grid);
        if (!book.notices().isEmpty()) {
            TextArea notices =
                    new TextArea(book.notices().stream().map(shell::word).collect(joining("\n")));
            notices.setEditable(false);
            notices.setWrapText(true);
            notices.setPrefHeight(100);
            content.getChildren().add(notices);
        }
        shell.dialogs()
                .show(
                        Gradebook.TABLE.message(),
                        content,
                        List.of(new Dialogs.Option(
                                "training.saveResults",
                                () -> shell.save(
                                        "training.saveResults",
                                        "resultados.xlsx",
                                        (target, progress) -> book.write(target, shell.texts())))));
    }
}
