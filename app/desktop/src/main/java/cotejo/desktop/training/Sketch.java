package cotejo.desktop.training;

import java.util.function.Consumer;
import javafx.geometry.VPos;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** A picture of boxes, lines and words, drawn again whenever its width changes. */
final class Sketch extends Pane {
    private static final int PLANT_COLOURS = 5;

    private final Consumer<Sketch> drawing;

    Sketch(String id, double height, Consumer<Sketch> drawing) {
        this.drawing = drawing;
        setId(id);
        setMinSize(0, height);
        setPrefSize(0, height);
        widthProperty().addListener(width -> redraw());
    }

    static String colourOf(int plant) {
        return "plant-" + plant % PLANT_COLOURS;
    }

    void redraw() {
        getChildren().clear();
        drawing.accept(this);
    }

    void box(double x, double y, double width, double height, String... styles) {
        Rectangle box = new Rectangle(x, y, Math.max(0, width), Math.max(0, height));
        box.getStyleClass().addAll(styles);
        getChildren().add(box);
    }

    void line(double fromX, double fromY, double toX, double toY, String style) {
        Line line = new Line(fromX, fromY, toX, toY);
        line.getStyleClass().add(style);
        getChildren().add(line);
    }

    /** Within the {@code width} that starts at {@code x}, and centred on {@code y}. */
    void words(String words, double x, double y, double width, TextAlignment alignment, String style) {
        Text text = new Text(x, y, words);
        text.setWrappingWidth(Math.max(1, width));
        text.setTextAlignment(alignment);
        text.setTextOrigin(VPos.CENTER);
        text.getStyleClass().add(style);
        getChildren().add(text);
    }
}
