package cotejo.desktop.assistant;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import cotejo.desktop.cases.Home;
import cotejo.desktop.session.Worker;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Dialogs;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.mapping.Excerpt;
import cotejo.workbooks.mapping.MappingPreview;
import cotejo.workbooks.mapping.MappingProfile;
import cotejo.workbooks.mapping.ProfileFolder;
import cotejo.workbooks.own.MappingProposal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows a file as it is, a proposed mapping to correct, and what that mapping would import. */
public final class MappingAssistant {
    private static final int ROWS_SHOWN = 30;
    private static final int COLUMNS_SHOWN = 40;
    private static final int CODES_IN_SIGHT = 5;
    private static final double CODE_HEIGHT = 30;
    private static final double TYPING_PAUSE_MILLIS = 250;

    private final Shell shell;
    private final Snapshot base;
    private final ProfileFolder folder;
    private final ComboBox<SheetOfFile> sources = new ComboBox<>();
    private final ComboBox<Sheet> targets = new ComboBox<>(FXCollections.observableArrayList(Catalogue.IMPORTABLE));
    private final TextField name = new TextField();
    private final ScrollPane formHolder = new ScrollPane();
    private final ScrollPane codeHolder = new ScrollPane();
    private final VBox codes = new VBox(4);
    private final TableView<List<String>> original = table("mapping-original");
    private final TableView<List<String>> result = table("mapping-result");
    private final TextArea verdict = new TextArea();
    private final PauseTransition typing = new PauseTransition(javafx.util.Duration.millis(TYPING_PAUSE_MILLIS));
    private final BooleanProperty blocked = new SimpleBooleanProperty(true);
    private @Nullable MappingForm form;
    private @Nullable Grid grid;

    /** Counts the changes to the form, so that a preview of an older one is dropped. */
    private int edition;

    private record SheetOfFile(InputFile file, String name) {}

    /** With no profile where nothing fits. */
    private record Opened(
            Grid grid, List<String> headings, @Nullable MappingProfile profile) {}

    /** Receives the file, the name of its sheet, and the profile to read it with. */
    public interface Importing {
        void accept(InputFile file, String sheetName, MappingProfile profile);
    }

    private MappingAssistant(Shell shell, Snapshot base) {
        this.shell = shell;
        this.base = base;
        this.folder = Home.profiles(shell.session().settings().home());
    }

    public static void start(Shell shell, Worker.Job<Bundle> files, Snapshot base, Importing importing) {
        shell.session()
                .worker()
                .run(
                        progress -> {
                            List<SheetOfFile> sheets = new ArrayList<>();
                            for (InputFile file : files.run(progress).files()) {
                                try (Book book = Book.open(file, progress)) {
                                    book.sheetNames().forEach(sheet -> sheets.add(new SheetOfFile(file, sheet)));
                                }
                            }
                            return sheets;
                        },
                        sheets -> new MappingAssistant(shell, base).show(sheets, importing));
    }

    private void show(List<SheetOfFile> sheets, Importing importing) {
        sources.getItems().setAll(sheets);
        sources.setConverter(Controls.converter(sheet -> sheet.file().name() + " · " + sheet.name()));
        sources.setPrefWidth(400);
        sources.valueProperty().addListener(chosen -> open(null));
        targets.setId("mapping-target");
        targets.valueProperty().addListener((property, old, sheet) -> {
            if (sheet != null && (form == null || !form.profile("").sheet().equals(sheet))) {
                open(sheet);
            }
        });
        name.setId("mapping-name");
        name.setPrefWidth(330);
        name.setPromptText(shell.text("mapping.nameHint"));
        typing.setOnFinished(event -> preview());
        Dialog<ButtonType> dialog = shell.dialogs()
                .show(
                        Message.of("mapping.title"),
                        layout(),
                        List.of(new Dialogs.Option("mapping.import", () -> finish(importing))));
        dialog.getDialogPane()
                .lookupButton(dialog.getDialogPane().getButtonTypes().get(0))
                .disableProperty()
                .bind(blocked);
        sources.getSelectionModel().selectFirst();
    }

    private Node layout() {
        verdict.setId("mapping-verdict");
        verdict.setEditable(false);
        verdict.setWrapText(true);
        verdict.setPrefHeight(100);
        verdict.setMinHeight(80);
        codes.setId("mapping-codes");
        codes.getChildren().addAll(Controls.paragraph(shell.text("mapping.aliases"), "form-section"), codeHolder);
        codes.setMinHeight(Region.USE_PREF_SIZE);
        Controls.setShown(codes, false);
        VBox choices = new VBox(4, formHolder, codes);
        VBox.setVgrow(formHolder, Priority.ALWAYS);
        choices.setMinWidth(434);
        choices.setMaxWidth(434);
        HBox.setHgrow(name, Priority.ALWAYS);
        VBox previews = new VBox(
                4,
                Controls.label(shell.text("mapping.original"), "form-section"),
                original,
                Controls.label(shell.text("mapping.result"), "form-section"),
                result,
                verdict);
        HBox.setHgrow(previews, Priority.ALWAYS);
        HBox body = new HBox(12, choices, previews);
        body.setPrefSize(1120, 470);
        body.setMinHeight(300);
        VBox.setVgrow(body, Priority.ALWAYS);
        return new VBox(
                8,
                Controls.bar(sources, Controls.label(shell.text("mapping.readAs"), "field-label"), targets, name),
                body);
    }

    /** With no sheet chosen, starts from a saved profile that fits, else from the best guess. */
    private void open(@Nullable Sheet chosen) {
        SheetOfFile source = sources.getValue();
        blocked.set(true);
        edition++;
        shell.session()
                .worker()
                .run(
                        progress -> {
                            try (Book book = Book.open(source.file(), progress)) {
                                Grid read = book.read(source.name());
                                MappingProfile profile = folder.all().stream()
                                        .filter(saved -> chosen == null && saved.fits(read))
                                        .findFirst()
                                        .or(() -> (chosen == null
                                                        ? MappingProposal.fitting(read)
                                                        : Optional.of(MappingProposal.of(read, chosen)))
                                                .map(proposal -> new MappingProfile(
                                                        "", proposal.sheet(), proposal.mapping(), Answers.NONE)))
                                        .orElse(null);
                                return new Opened(
                                        read,
                                        profile == null
                                                ? List.of()
                                                : MappingProposal.of(read, profile.sheet())
                                                        .headings(),
                                        profile);
                            }
                        },
                        this::fill);
    }

    private void fill(Opened opened) {
        grid = opened.grid();
        setLines(original, Excerpt.of(opened.grid(), ROWS_SHOWN, COLUMNS_SHOWN, shell.texts()));
        MappingProfile profile = opened.profile();
        if (profile == null) {
            form = null;
            formHolder.setContent(null);
            Controls.setShown(codes, false);
            targets.setValue(null);
            setLines(result, List.of(List.of()));
            verdict.setText(shell.text("mapping.chooseSheet"));
            return;
        }
        form = new MappingForm(shell, opened.headings(), profile, () -> {
            blocked.set(true);
            edition++;
            typing.playFromStart();
        });
        formHolder.setContent(form);
        showCodes(form);
        targets.setValue(profile.sheet());
        name.setText(profile.name());
        preview();
    }

    private void showCodes(MappingForm current) {
        int count = current.codeTable().getRowCount();
        codeHolder.setContent(current.codeTable());
        codeHolder.setPrefHeight(CODE_HEIGHT * Math.min(CODES_IN_SIGHT, count) + 2);
        Controls.setShown(codes, count > 0);
    }

    private void preview() {
        MappingForm current = form;
        if (current == null) {
            return;
        }
        Grid read = requireNonNull(grid);
        MappingProfile profile = current.profile("");
        int asked = edition;
        shell.session().worker().run(progress -> MappingPreview.of(read, profile, base, progress), preview -> {
            if (asked == edition) {
                current.offerAliases(preview.unknownCodes());
                showCodes(current);
                setLines(result, preview.sample(profile.sheet(), ROWS_SHOWN, shell.texts()));
                Message count = preview.problems().isEmpty()
                        ? Message.of("mapping.ready").with("rows", (double)
                                preview.rows().stream().mapToInt(Row::records).sum())
                        : Message.of("mapping.problems")
                                .with("count", (double) preview.problems().size());
                verdict.setText(Stream.of(List.of(count), preview.problems(), preview.notices())
                        .flatMap(List::stream)
                        .limit(ROWS_SHOWN)
                        .map(shell::word)
                        .collect(joining("\n")));
                blocked.set(!preview.problems().isEmpty() || preview.rows().isEmpty());
            }
        });
    }

    private void finish(Importing importing) {
        boolean kept = !name.getText().isBlank();
        MappingProfile profile =
                requireNonNull(form).profile(kept ? name.getText().strip() : shell.text("mapping.unnamed"));
        SheetOfFile source = sources.getValue();
        shell.session()
                .worker()
                .run(
                        progress -> kept ? folder.save(profile) : folder.folder(),
                        saved -> importing.accept(source.file(), source.name(), profile));
    }

    private TableView<List<String>> table(String id) {
        TableView<List<String>> table = new TableView<>();
        table.setId(id);
        table.getStyleClass().addAll(Styles.DENSE, "preview");
        table.setPlaceholder(new Label());
        VBox.setVgrow(table, Priority.ALWAYS);
        return table;
    }

    /** The first line holds the headings. */
    private static void setLines(TableView<List<String>> table, List<List<String>> lines) {
        table.getColumns().clear();
        table.getItems().setAll(lines.subList(1, lines.size()));
        for (int index = 0; index < lines.get(0).size(); index++) {
            int column = index;
            TableColumn<List<String>, String> made =
                    new TableColumn<>(lines.get(0).get(column));
            made.setSortable(false);
            made.setPrefWidth(Math.min(
                    420,
                    24
                            + 7.5
                                    * lines.stream()
                                            .mapToInt(line -> line.get(column).length())
                                            .max()
                                            .orElse(0)));
            made.setCellValueFactory(
                    cell -> new SimpleStringProperty(cell.getValue().get(column)));
            table.getColumns().add(made);
        }
    }
}
