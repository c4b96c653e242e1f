package cotejo.desktop.shell;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.jspecify.annotations.Nullable;

/** The one box from which anything is found. The arrows choose among the matches, and Enter opens one. */
final class SearchBox extends TextField {
    private static final int MOST_LISTED = 60;

    private final Frame frame;
    private final Popup popup = new Popup();
    private final ListView<Found> matches = new ListView<>();
    private @Nullable Results results;
    private @Nullable List<Found> index;

    SearchBox(Frame frame) {
        this.frame = frame;
        setId("search");
        setPromptText(frame.text("search.prompt"));
        setAccessibleText(frame.text("search.hint"));
        setTooltip(Controls.wrapped(frame.text("search.hint")));
        matches.setId("search-matches");
        matches.setFocusTraversable(false);
        matches.setPlaceholder(Controls.paragraph(frame.text("search.noMatch"), "muted", "panel"));
        matches.setCellFactory(list -> new MatchCell());
        popup.getContent().add(matches);
        popup.setAutoHide(true);
        popup.setConsumeAutoHidingEvents(false);
        // While it shows, the popup is given the keys first.
        popup.addEventFilter(KeyEvent.KEY_PRESSED, this::steer);
        textProperty().addListener(text -> list());
        setOnAction(event -> list());
    }

    void show(@Nullable Results latest) {
        results = latest;
        index = null;
        if (popup.isShowing()) {
            list();
        }
    }

    private void list() {
        if (results == null || getText().isBlank()) {
            popup.hide();
            return;
        }
        if (index == null) {
            index = SearchIndex.of(frame, results);
        }
        matches.getItems()
                .setAll(Found.matching(index, getText()).stream()
                        .limit(MOST_LISTED)
                        .toList());
        choose(0);
        Bounds place = localToScreen(getBoundsInLocal());
        popup.show(this, place.getMinX(), place.getMaxY());
    }

    private void steer(KeyEvent event) {
        int chosen = matches.getSelectionModel().getSelectedIndex();
        switch (event.getCode()) {
            case DOWN -> choose(Math.min(matches.getItems().size() - 1, chosen + 1));
            case UP -> choose(Math.max(0, chosen - 1));
            case ENTER -> open(matches.getSelectionModel().getSelectedItem());
            case ESCAPE -> clear();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void choose(int position) {
        matches.getSelectionModel().select(position);
        matches.scrollTo(Math.max(0, position - 3));
    }

    private void open(@Nullable Found found) {
        if (found != null) {
            clear();
            found.open().run();
        }
    }

    private final class MatchCell extends ListCell<Found> {
        private final Label kind = Controls.label("", "search-kind");
        private final Label title = Controls.paragraph("");
        private final Label detail = Controls.paragraph("", "search-detail");

        MatchCell() {
            VBox words = new VBox(title, detail);
            words.getStyleClass().add("search-words");
            setGraphic(new HBox(8, kind, words));
            // As wide as the list, so that long words wrap.
            setPrefWidth(0);
            setOnMouseClicked(event -> open(getItem()));
        }

        @Override
        protected void updateItem(@Nullable Found found, boolean empty) {
            super.updateItem(found, empty);
            kind.setText(found == null ? "" : frame.word(found.kind()));
            title.setText(found == null ? "" : found.title());
            detail.setText(found == null ? "" : found.detail());
            Controls.setShown(detail, !detail.getText().isEmpty());
            setAccessibleText(kind.getText() + " " + title.getText());
        }
    }
}
