package cotejo.desktop.widgets;

import cotejo.rules.text.Texts;
import java.util.List;
import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Chooses one of a run of values, such as the days that have data, from a list or one step at a time. */
public final class Stepper<T> extends HBox {
    private final ComboBox<T> box = new ComboBox<>();
    private boolean filling;

    public Stepper(Texts texts, String labelKey, Runnable onChosen) {
        super(2);
        Label label = Controls.label(texts.get(labelKey), "field-label");
        label.setLabelFor(box);
        label.setMinWidth(Region.USE_PREF_SIZE);
        box.setId(Controls.idOf(labelKey));
        box.setConverter(Controls.converter(texts::word));
        box.valueProperty().addListener((property, old, value) -> {
            if (!filling && value != null) {
                onChosen.run();
            }
        });
        Button previous = Controls.iconButton(
                texts,
                "control.previous",
                Feather.CHEVRON_LEFT,
                () -> box.getSelectionModel().selectPrevious());
        Button next = Controls.iconButton(
                texts,
                "control.next",
                Feather.CHEVRON_RIGHT,
                () -> box.getSelectionModel().selectNext());
        ReadOnlyIntegerProperty index = box.getSelectionModel().selectedIndexProperty();
        previous.disableProperty().bind(index.lessThanOrEqualTo(0));
        next.disableProperty()
                .bind(index.greaterThanOrEqualTo(Bindings.size(box.getItems()).subtract(1)));
        setAlignment(Pos.CENTER_LEFT);
        setMinWidth(Region.USE_PREF_SIZE);
        getChildren().addAll(label, previous, box, next);
    }

    /** Keeps the chosen value if it is still offered, and tells nobody. {@code values} must not be empty. */
    public void offer(List<T> values) {
        offer(values, null);
    }

    /** The same, but moving to {@code wanted} if that is offered. */
    public void offer(List<T> values, @Nullable T wanted) {
        T chosen = wanted != null && values.contains(wanted) ? wanted : box.getValue();
        if (values.equals(box.getItems()) && Objects.equals(chosen, box.getValue())) {
            return;
        }
        filling = true;
        box.getItems().setAll(values);
        box.getSelectionModel().clearSelection();
        box.getSelectionModel().select(Math.max(0, box.getItems().indexOf(chosen)));
        filling = false;
    }

    public void choose(@Nullable T value) {
        if (box.getItems().contains(value)) {
            box.getSelectionModel().select(value);
        }
    }

    public T value() {
        return box.getValue();
    }
}
