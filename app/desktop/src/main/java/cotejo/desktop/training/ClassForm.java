package cotejo.desktop.training;

import cotejo.desktop.widgets.Controls;
import cotejo.rules.text.Texts;
import cotejo.training.Assignment;
import cotejo.training.Lesson;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Who is in a class, and which lessons it is set. */
final class ClassForm extends HBox {
    private final TextArea names;
    private final Map<Lesson, CheckBox> boxes = new LinkedHashMap<>();

    /** {@code below} goes under the names. */
    ClassForm(Texts texts, List<Lesson> lessons, Assignment start, Node... below) {
        super(18);
        names = new TextArea(String.join("\n", start.names()));
        names.setPrefSize(300, 220);
        for (Lesson lesson : lessons) {
            CheckBox box = new CheckBox(lesson.title());
            box.setId("set-" + lesson.id());
            box.setSelected(start.lessons().contains(lesson));
            box.setMinWidth(Region.USE_PREF_SIZE);
            boxes.put(lesson, box);
        }
        VBox left = new VBox(5, Controls.labelFor(names, texts, "training.names"), names);
        left.getChildren().addAll(below);
        VBox right = new VBox(9, boxes.values().toArray(Node[]::new));
        Node following =
                below.length > 0 ? below[below.length - 1] : right.getChildren().get(0);
        // Otherwise Tab is typed, and the keyboard cannot leave the box.
        names.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isShiftDown()) {
                event.consume();
                following.requestFocus();
            }
        });
        getChildren().addAll(left, right);
        Controls.focusWhenShown(names);
    }

    Assignment assignment() {
        return new Assignment(
                names.getText().lines().toList(),
                boxes.entrySet().stream()
                        .filter(each -> each.getValue().isSelected())
                        .map(Map.Entry::getKey)
                        .toList());
    }

    BooleanBinding isIncomplete() {
        return Bindings.createBooleanBinding(
                () -> names.getText().isBlank() || assignment().lessons().isEmpty(),
                Stream.concat(
                                Stream.of(names.textProperty()),
                                boxes.values().stream().map(CheckBox::selectedProperty))
                        .toArray(Observable[]::new));
    }
}
