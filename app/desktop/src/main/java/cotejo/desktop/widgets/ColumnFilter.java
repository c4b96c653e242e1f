package cotejo.desktop.widgets;

import atlantafx.base.theme.Styles;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckListView;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The filter that opens from a column's heading: a range for numbers, else a list of values to tick. */
final class ColumnFilter {
    private static final Column<Double> BOUND = Column.of("valor", ValueType.NUMBER);

    private static final int MOST_VALUES = 2_000;
    private static final PseudoClass FILTERING = PseudoClass.getPseudoClass("filtering");

    private final Texts texts;
    private final Runnable onChange;
    private final Button button = new Button();
    private final TextField least = new TextField();
    private final TextField most = new TextField();
    private final Set<String> excluded = new HashSet<>();

    private @Nullable Predicate<@Nullable Object> test;

    ColumnFilter(Texts texts, GridColumn<?> column, Supplier<Stream<?>> values, Runnable onChange) {
        this.texts = texts;
        this.onChange = onChange;
        button.setFocusTraversable(false);
        button.setAccessibleText(texts.word(Message.of("grid.filterBy").with("column", column.heading())));
        button.setOnAction(event -> open(button, column.numeric(), values.get()));
        least.setPromptText(texts.get("grid.least"));
        most.setPromptText(texts.get("grid.most"));
        least.textProperty().addListener(text -> applyRange());
        most.textProperty().addListener(text -> applyRange());
    }

    /** For the column's heading. */
    Button button() {
        return button;
    }

    /** Empty while it lets every value through. */
    Optional<Predicate<@Nullable Object>> test() {
        return Optional.ofNullable(test);
    }

    private void apply(@Nullable Predicate<@Nullable Object> chosen) {
        if (test != null || chosen != null) {
            test = chosen;
            button.pseudoClassStateChanged(FILTERING, chosen != null);
            onChange.run();
        }
    }

    private void open(Node anchor, boolean numeric, Stream<?> values) {
        VBox content = new VBox(8);
        PopOver popup = new PopOver(content);
        content.getChildren().addAll(numeric ? List.of(least, most) : checkList(values));
        content.getChildren().add(Controls.button(texts, "grid.clearFilter", Feather.X, () -> {
            clear();
            popup.hide();
        }));
        content.getStyleClass().add("column-filter");
        popup.setDetachable(false);
        popup.setAnimated(false);
        popup.setArrowLocation(PopOver.ArrowLocation.TOP_CENTER);
        // Owned by the heading, it would inherit the heading's style, which hides the buttons' text.
        Bounds place = anchor.localToScreen(anchor.getBoundsInLocal());
        popup.show(anchor.getScene().getRoot(), place.getCenterX(), place.getMaxY());
    }

    void clear() {
        least.clear();
        most.clear();
        excluded.clear();
        apply(null);
    }

    private List<Node> checkList(Stream<?> values) {
        List<String> options =
                values.distinct().limit(MOST_VALUES).map(this::label).distinct().toList();
        CheckListView<String> list = new CheckListView<>(FXCollections.observableArrayList(options));
        list.setPrefSize(260, Math.min(260, 34 * options.size() + 6));
        Map<String, BooleanProperty> ticks = new HashMap<>();
        list.setCellFactory(javafx.scene.control.cell.CheckBoxListCell.forListView(
                option -> ticks.computeIfAbsent(option, this::tick)));
        return List.of(
                Controls.button(texts, "grid.tickNone", Feather.SQUARE, () -> {
                    excluded.addAll(options);
                    List.copyOf(ticks.values()).forEach(tick -> tick.set(false));
                    applyTicks();
                }),
                list);
    }

    private BooleanProperty tick(String option) {
        BooleanProperty tick = new SimpleBooleanProperty(!excluded.contains(option));
        tick.addListener((property, old, ticked) -> {
            if (ticked ? excluded.remove(option) : excluded.add(option)) {
                applyTicks();
            }
        });
        return tick;
    }

    private void applyTicks() {
        Map<@Nullable Object, String> labels = new HashMap<>();
        apply(excluded.isEmpty() ? null : value -> !excluded.contains(labels.computeIfAbsent(value, this::label)));
    }

    private void applyRange() {
        double from = bound(least, Double.NEGATIVE_INFINITY);
        double until = bound(most, Double.POSITIVE_INFINITY);
        apply(
                Double.isInfinite(from) && Double.isInfinite(until)
                        ? null
                        : value -> value instanceof Number number
                                && number.doubleValue() >= from
                                && number.doubleValue() <= until);
    }

    private String label(@Nullable Object value) {
        return value == null ? texts.get("text.empty") : texts.word(value);
    }

    private static double bound(TextField field, double open) {
        try {
            double bound = BOUND.parseTyped(field.getText());
            field.pseudoClassStateChanged(Styles.STATE_DANGER, false);
            return bound;
        } catch (BadValue e) {
            field.pseudoClassStateChanged(Styles.STATE_DANGER, !field.getText().isBlank());
            return open;
        }
    }
}
