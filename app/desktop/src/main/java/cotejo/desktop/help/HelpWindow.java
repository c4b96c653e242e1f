package cotejo.desktop.help;

import atlantafx.base.theme.Styles;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.WindowSize;
import cotejo.rules.text.Glossary;
import cotejo.rules.text.Names;
import cotejo.rules.text.Texts;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** F1: the manual by section, and the glossary. It stays open beside the work. */
public final class HelpWindow {
    private static final double WIDTH = 1100;
    private static final double HEIGHT = 660;
    private static final double MARGINS = 64;

    private final Texts texts;
    private final TextField search = new TextField();
    private final ListView<Manual.Section> sections = new ListView<>();
    private @Nullable Stage stage;

    public HelpWindow(Texts texts) {
        this.texts = texts;
    }

    public void show(Scene over) {
        if (stage == null) {
            Stage made = new Stage();
            Scene scene = new Scene(contents(), WIDTH, HEIGHT);
            scene.getStylesheets().setAll(over.getStylesheets());
            scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode() == KeyCode.ESCAPE) {
                    made.hide();
                }
            });
            made.initOwner(over.getWindow());
            made.getIcons().setAll(((Stage) over.getWindow()).getIcons());
            made.setTitle(texts.get("action.help"));
            made.setScene(scene);
            stage = made;
        }
        stage.show();
        stage.requestFocus();
        WindowSize.hold(stage);
    }

    /** Opens it on a term of the glossary. */
    public void showTerm(Scene over, String term) {
        show(over);
        search.setText(term);
        sections.getSelectionModel().selectLast();
    }

    public void close() {
        if (stage != null) {
            stage.hide();
        }
    }

    private BorderPane contents() {
        List<Glossary.Entry> terms = Glossary.in(texts.language()).entries();
        Manual.Section glossary = new Manual.Section(texts.get("manual.glossary"), List.of(), terms.toString());
        FilteredList<Manual.Section> listed = new FilteredList<>(FXCollections.observableArrayList(
                Stream.concat(Manual.sections().stream(), Stream.of(glossary)).toList()));
        sections.setItems(listed);
        sections.setId("help-sections");
        sections.setAccessibleText(texts.get("action.help"));
        sections.setPrefWidth(280);
        sections.setPlaceholder(Controls.label(texts.get("manual.noMatch"), "muted"));
        sections.setCellFactory(
                javafx.scene.control.cell.TextFieldListCell.forListView(Controls.converter(Manual.Section::title)));
        VBox.setVgrow(sections, Priority.ALWAYS);

        search.setId("help-search");
        search.setPromptText(texts.get("grid.search"));
        VBox page = new VBox(12);
        page.setId("help-page");
        page.getStyleClass().add("manual");
        ScrollPane scroll = new ScrollPane(page);
        scroll.setFitToWidth(true);
        scroll.setFocusTraversable(true);
        Predicate<String> found = words -> Names.fold(words).contains(Names.fold(search.getText()));
        Runnable turn = () -> {
            Manual.Section section = sections.getSelectionModel().getSelectedItem();
            page.getChildren().clear();
            scroll.setVvalue(0);
            if (section != null) {
                page.getChildren().add(Controls.label(section.title(), Styles.TITLE_3));
                section.blocks()
                        .forEach(block -> page.getChildren()
                                .add(Typesetter.block(
                                        block, scroll.widthProperty().subtract(MARGINS))));
                terms.stream()
                        .filter(term -> section.equals(glossary) && found.test(term.toString()))
                        .forEach(term -> page.getChildren()
                                .add(new TextFlow(
                                        Typesetter.text(term.term() + ": ", "strong"),
                                        Typesetter.text(term.definition(), ""))));
            }
        };
        sections.getSelectionModel().selectedItemProperty().addListener((property, old, section) -> turn.run());
        search.textProperty().addListener((property, old, typed) -> {
            listed.setPredicate(section -> found.test(section.words()));
            sections.getSelectionModel().clearAndSelect(0);
            turn.run();
        });
        sections.getSelectionModel().selectFirst();
        Platform.runLater(sections::requestFocus);
        VBox side = new VBox(6, search, sections);
        side.getStyleClass().add("panel");
        // The list before the page, which is the order in which Tab visits them.
        BorderPane root = new BorderPane();
        root.setLeft(side);
        root.setCenter(scroll);
        return root;
    }
}
