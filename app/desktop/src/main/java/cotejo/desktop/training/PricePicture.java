package cotejo.desktop.training;

import static javafx.scene.text.TextAlignment.CENTER;
import static javafx.scene.text.TextAlignment.LEFT;
import static javafx.scene.text.TextAlignment.RIGHT;

import cotejo.desktop.widgets.Controls;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import cotejo.training.PlantStack;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The merit list as a staircase, along which the trainee moves the demand. */
final class PricePicture extends VBox {
    private static final double STEP_MW = 10;
    private static final double PAST_THE_LIST_MW = 40;
    private static final double LEFT_EDGE = 100;
    private static final double RIGHT_EDGE = 50;
    private static final double TOP = 48;
    private static final double FLOOR = 250;

    private final Texts texts;
    private final PlantStack stack;
    private final Slider slider;
    private final Label verdict = Controls.paragraph("", "lesson-worked");
    private final Sketch sketch = new Sketch("picture-stack", FLOOR + 40, this::draw);

    PricePicture(Texts texts, PlantStack stack, double demand) {
        super(6);
        this.texts = texts;
        this.stack = stack;
        slider = new Slider(STEP_MW, Math.rint(stack.capacity()) + PAST_THE_LIST_MW, demand);
        slider.setBlockIncrement(STEP_MW);
        slider.valueProperty().addListener(value -> update());
        HBox.setHgrow(slider, Priority.ALWAYS);
        verdict.setId("picture-verdict");
        sketch.setCursor(Cursor.H_RESIZE);
        sketch.setOnMousePressed(this::follow);
        sketch.setOnMouseDragged(this::follow);
        getChildren().addAll(sketch, Controls.bar(Controls.labelFor(slider, texts, "picture.demand"), slider), verdict);
        update();
    }

    private double demand() {
        return STEP_MW * Math.round(slider.getValue() / STEP_MW);
    }

    private void follow(MouseEvent event) {
        slider.adjustValue((event.getX() - LEFT_EDGE) / scale());
    }

    private double scale() {
        return (sketch.getWidth() - LEFT_EDGE - RIGHT_EDGE) / slider.getMax();
    }

    private double xOf(double mw) {
        return LEFT_EDGE + mw * scale();
    }

    private double yOf(double cost) {
        return FLOOR - (FLOOR - TOP) * cost / stack.dearest().cost();
    }

    private void update() {
        PlantStack.Clearing clearing = stack.clear(demand(), 0);
        verdict.setText(texts.word(clearing.marginal()
                .map(plant -> Message.of("picture.priceIs")
                        .with("plant", plant.name())
                        .with("mw", Numerals.fixed(clearing.outputOf(plant), 0))
                        .with("price", Numerals.fixed(plant.cost(), 0)))
                .orElse(Message.of("picture.short").with("mw", Numerals.fixed(clearing.unserved(), 0)))
                .with("demand", Numerals.fixed(demand(), 0))));
        sketch.redraw();
    }

    private void draw(Sketch picture) {
        PlantStack.Clearing clearing = stack.clear(demand(), 0);
        double reached = 0;
        for (PlantStack.Plant plant : stack.plants()) {
            String colour = Sketch.colourOf(stack.plants().indexOf(plant));
            double x = xOf(reached);
            double y = yOf(plant.cost());
            double width = plant.mw() * scale();
            picture.box(x, y, width, FLOOR - y, colour, "plant-idle");
            picture.box(x, y, clearing.outputOf(plant) * scale(), FLOOR - y, colour);
            picture.words(plant.name(), x - 10, FLOOR + 12, width + 20, CENTER, "picture-name");
            picture.words(Numerals.fixed(plant.mw(), 0) + " MW", x, FLOOR + 29, width, CENTER, "picture-small");
            picture.words(Numerals.fixed(plant.cost(), 0), x, y - 10, width, CENTER, "picture-small");
            reached += plant.mw();
        }
        picture.box(xOf(reached), TOP, clearing.unserved() * scale(), FLOOR - TOP, "picture-missing");
        picture.line(LEFT_EDGE, FLOOR, xOf(slider.getMax()), FLOOR, "picture-axis");
        picture.line(LEFT_EDGE, FLOOR, LEFT_EDGE, TOP - 20, "picture-axis");
        picture.words(texts.get("picture.costAxis"), 0, 16, LEFT_EDGE - 30, LEFT, "picture-small");
        double at = xOf(demand());
        picture.line(at, FLOOR, at, 22, "picture-demand");
        picture.words(Numerals.fixed(demand(), 0) + " MW", at - 50, 10, 100, CENTER, "picture-name");
        clearing.marginal().ifPresent(plant -> {
            picture.line(LEFT_EDGE, yOf(plant.cost()), at, yOf(plant.cost()), "picture-price");
            picture.words(
                    "POE " + Numerals.fixed(plant.cost(), 0),
                    0,
                    yOf(plant.cost()),
                    LEFT_EDGE - 8,
                    RIGHT,
                    "picture-poe");
        });
    }
}
