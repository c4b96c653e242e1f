package cotejo.desktop.data;

import cotejo.desktop.widgets.Controls;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Texts;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.jspecify.annotations.Nullable;

/** Chooses a sheet. It drops a list that is searched by name or purpose, in which the sheets that have rows come first. */
final class SheetPicker extends ComboBox<Sheet> {
    private static final double LIST_WIDTH = 620;
    private static final double LIST_HEIGHT = 440;

    private final Texts texts;
    private final Runnable onChosen;
    private final Popup popup = new Popup();
    private final TextField search = new TextField();
    private final ListView<Sheet> found = new ListView<>();
    private final Map<Sheet, Integer> counts = new HashMap<>();
    private Snapshot snapshot = Snapshot.EMPTY;

    SheetPicker(Texts texts, Runnable onChosen) {
        this.texts = texts;
        this.onChosen = onChosen;
        getItems().setAll(Catalogue.SHEETS);
        setConverter(Controls.converter(Sheet::name));
        setPrefWidth(230);
        search.setId("sheet-search");
        search.setPromptText(texts.get("data.searchSheet"));
        search.textProperty().addListener(text -> list());
        found.setId("sheet-list");
        found.setFocusTraversable(false);
        found.setPrefSize(LIST_WIDTH, LIST_HEIGHT);
        found.setPlaceholder(new Label(texts.get("data.noSheet")));
        found.setCellFactory(list -> new Entry());
        VBox content = new VBox(6, search, found);
        content.getStyleClass().add("sheet-picker");
        content.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        popup.getContent().add(content);
        popup.setAutoHide(true);
        // The arrows would walk through two hundred sheets, listing each.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isArrowKey()) {
                event.consume();
                show();
            }
        });
    }

    void count(Snapshot counted) {
        snapshot = counted;
        counts.clear();
        if (popup.isShowing()) {
            list();
            found.refresh();
        }
    }

    @Override
    public void show() {
        if (!popup.isShowing()) {
            search.clear();
            list();
            found.refresh();
            found.getSelectionModel().select(getValue());
            Bounds box = localToScreen(getLayoutBounds());
            popup.show(this, box.getMinX(), box.getMaxY());
            search.requestFocus();
        }
    }

    private void list() {
        List<String> words =
                Stream.of(search.getText().split("\\s+", -1)).map(Names::fold).toList();
        Predicate<String> matches = text -> words.stream().allMatch(Names.fold(text)::contains);
        found.getItems()
                .setAll(Catalogue.SHEETS.stream()
                        .filter(sheet -> matches.test(sheet.name() + " " + texts.word(sheet)))
                        .sorted(Comparator.comparing((Sheet sheet) -> !snapshot.has(sheet))
                                .thenComparing(sheet -> !matches.test(sheet.name()))
                                .thenComparing(Sheet::isFiled)
                                .thenComparing(sheet -> Names.fold(sheet.name())))
                        .toList());
        String whole = Names.fold(search.getText());
        highlight(found.getItems().stream()
                .map(sheet -> Names.fold(sheet.name()))
                .toList()
                .indexOf(whole));
    }

    private void highlight(int index) {
        int within = Math.max(0, Math.min(found.getItems().size() - 1, index));
        found.getSelectionModel().select(within);
        found.scrollTo(Math.max(0, within - 4));
    }

    private void pressed(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER) {
            choose(found.getSelectionModel().getSelectedItem());
        } else if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
            highlight(found.getSelectionModel().getSelectedIndex() + (event.getCode() == KeyCode.UP ? -1 : 1));
        } else if (event.getCode() == KeyCode.ESCAPE) {
            popup.hide();
        } else {
            return;
        }
        event.consume();
    }

    private void choose(@Nullable Sheet sheet) {
        if (sheet != null) {
            popup.hide();
            setValue(sheet);
            onChosen.run();
        }
    }

    private final class Entry extends ListCell<Sheet> {
        private final Label name = Controls.label("", "sheet-name");
        private final Label rows = Controls.label("", "editor-help");
        private final Label purpose = Controls.paragraph("", "editor-help");
        private final VBox lines = new VBox(Controls.bar(name, Controls.spacer(), rows), purpose);

        Entry() {
            lines.setPrefWidth(LIST_WIDTH - 40);
            purpose.setPrefWidth(LIST_WIDTH - 40);
            setPrefWidth(0);
            setOnMouseClicked(event -> choose(getItem()));
        }

        @Override
        protected void updateItem(@Nullable Sheet sheet, boolean empty) {
            super.updateItem(sheet, empty);
            setGraphic(empty || sheet == null ? null : lines);
            if (!empty && sheet != null) {
                name.setText(sheet.name());
                purpose.setText(texts.word(sheet));
                long count = counts.computeIfAbsent(sheet, each -> Listing.count(snapshot, each));
                rows.setText(
                        count == 0
                                ? texts.get("data.emptySheet")
                                : texts.word(Message.of("grid.rows").with("all", count)));
                setAccessibleText(sheet.name() + ". " + rows.getText());
            }
        }

        @Override
        protected double computePrefHeight(double width) {
            return snappedTopInset() + lines.prefHeight(lines.getPrefWidth()) + snappedBottomInset();
        }
    }
}
