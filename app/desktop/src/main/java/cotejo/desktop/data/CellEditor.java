package cotejo.desktop.data;

import cotejo.rules.text.Names;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;

/**
 * The box that lies over a cell while it is edited, with the list of its values if it has one. It is no part of the table, whose
 * cells are renewed whenever an earlier edit is stored.
 */
final class CellEditor extends Pane {
    private static final double LEAST_WIDTH = 96;
    private static final double LIST_WIDTH = 210;
    private static final double WIDEST_LIST = 520;
    private static final double LETTER_WIDTH = 6.5;
    private static final double OPTION_HEIGHT = 24;
    private static final int OPTIONS_ON_SHOW = 9;

    private final TextField field = new TextField();
    private final ListView<String> list = new ListView<>();
    private List<String> options = List.of();

    /** {@code onChosen} is given the value that is clicked in the list. */
    CellEditor(Consumer<String> onChosen) {
        field.setId("cell-editor");
        field.textProperty().addListener(text -> narrow(field.getText()));
        list.setId("cell-options");
        list.setFocusTraversable(false);
        list.setFixedCellSize(OPTION_HEIGHT);
        list.setOnMouseClicked(event -> {
            String chosen = list.getSelectionModel().getSelectedItem();
            if (chosen != null) {
                onChosen.accept(chosen);
            }
        });
        field.setManaged(false);
        list.setManaged(false);
        setManaged(false);
        setPickOnBounds(false);
        setVisible(false);
        getChildren().addAll(field, list);
    }

    /** Text that was {@code typed} narrows the list; the value that the cell had does not. */
    void open(String name, String text, List<String> listed, boolean typed) {
        options = listed;
        field.setAccessibleText(name);
        field.setText(text);
        narrow(typed ? text : "");
        if (!typed && listed.contains(text)) {
            highlight(listed.indexOf(text));
        }
        setVisible(true);
        // It takes no keys until it has a skin.
        applyCss();
        field.requestFocus();
        field.deselect();
        field.end();
    }

    void close() {
        setVisible(false);
    }

    /** The value that is highlighted in the list, or else what was typed. */
    String text() {
        String chosen = list.getSelectionModel().getSelectedItem();
        return chosen != null ? chosen : field.getText();
    }

    boolean hasList() {
        return !list.getItems().isEmpty();
    }

    void step(int by) {
        highlight(Math.max(
                0, Math.min(list.getItems().size() - 1, list.getSelectionModel().getSelectedIndex() + by)));
    }

    /** Both bounds are in the parent's coordinates. The list opens upwards where it would not fit below. */
    void cover(Bounds cell, Bounds within) {
        double width = Math.min(within.getWidth(), Math.max(cell.getWidth(), widthOf(field.getText(), LEAST_WIDTH)));
        field.resizeRelocate(leftOf(cell, width, within), cell.getMinY(), width, cell.getHeight());
        double height = Math.min(OPTIONS_ON_SHOW, list.getItems().size()) * OPTION_HEIGHT + 4;
        double wide = Math.min(
                WIDEST_LIST,
                options.stream()
                        .mapToDouble(option -> widthOf(option, LIST_WIDTH))
                        .max()
                        .orElse(0));
        list.resizeRelocate(
                leftOf(cell, wide, within),
                cell.getMaxY() + height > within.getMaxY() ? cell.getMinY() - height : cell.getMaxY(),
                wide,
                height);
    }

    private static double widthOf(String text, double least) {
        return Math.max(least, (text.length() + 4) * LETTER_WIDTH);
    }

    private static double leftOf(Bounds cell, double width, Bounds within) {
        return Math.max(within.getMinX(), Math.min(cell.getMinX(), within.getMaxX() - width));
    }

    /** Only a value that is alone in beginning with the text, or is the text, is highlighted to be taken by Enter. */
    private void narrow(String text) {
        String typed = Names.fold(text);
        List<String> matching = options.stream()
                .filter(option -> Names.fold(option).contains(typed))
                .toList();
        List<String> begun = matching.stream()
                .filter(option -> Names.fold(option).startsWith(typed))
                .toList();
        list.getItems().setAll(matching);
        list.getSelectionModel().clearSelection();
        list.setVisible(hasList());
        if (!typed.isEmpty()) {
            begun.stream()
                    .filter(option -> begun.size() == 1 || Names.fold(option).equals(typed))
                    .findFirst()
                    .ifPresent(option -> highlight(matching.indexOf(option)));
        }
    }

    private void highlight(int index) {
        list.getSelectionModel().select(index);
        list.scrollTo(Math.max(0, index - OPTIONS_ON_SHOW / 2));
    }
}
