package cotejo.desktop.training;

import static javafx.scene.text.TextAlignment.CENTER;
import static javafx.scene.text.TextAlignment.LEFT;

import cotejo.desktop.widgets.Controls;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import cotejo.training.Outage;
import cotejo.training.PlantStack;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Who covers the demand at each moment after a plant is lost, with the reserves that the trainee buys. */
final class OutagePicture extends VBox {
    private static final double STEP_MW = 10;
    private static final double MOST_RRO_MW = 60;
    private static final double LEFT_EDGE = 190;
    private static final double RIGHT_EDGE = 150;
    private static final double ROW = 40;
    private static final double BAR = 30;
    private static final double LETTER_WIDTH = 7.5;

    private final Texts texts;
    private final PlantStack stack;
    private final double demand;
    private final ToggleGroup lost = new ToggleGroup();
    private final Slider slider = new Slider(0, MOST_RRO_MW, 0);
    private final Label held = Controls.label("");
    private final CheckBox fast = new CheckBox();
    private final Label split = Controls.paragraph("");
    private final Label verdict = Controls.paragraph("", "lesson-worked");
    private final Sketch sketch = new Sketch("picture-outage", 5 * ROW, this::draw);

    OutagePicture(Texts texts, PlantStack stack, double demand) {
        super(8);
        this.texts = texts;
        this.stack = stack;
        this.demand = demand;
        HBox plants = Controls.bar(Controls.label(texts.get("picture.lose"), "field-label"));
        for (PlantStack.Output output : stack.clear(demand, 0).running()) {
            ToggleButton button = new ToggleButton(output.plant().name());
            button.setId("picture-lose-" + output.plant().name());
            button.setUserData(output.plant());
            button.setToggleGroup(lost);
            plants.getChildren().add(button);
        }
        slider.setBlockIncrement(STEP_MW);
        slider.setPrefWidth(200);
        held.setMinWidth(90);
        fast.setId("picture-fast");
        fast.setText(texts.word(
                Message.of("picture.standBy").with("plant", stack.dearest().name())));
        Label caption = Controls.labelFor(slider, texts, "picture.rro");
        caption.setText(texts.word(
                Message.of("picture.rro").with("plant", stack.cheapest().name())));
        split.setId("picture-split");
        verdict.setId("picture-verdict");
        List.of(lost.selectedToggleProperty(), slider.valueProperty(), fast.selectedProperty())
                .forEach(control -> control.addListener(changed -> update()));
        getChildren().addAll(plants, Controls.bar(caption, slider, held, fast), sketch, split, verdict);
        update();
    }

    private double rro() {
        return STEP_MW * Math.round(slider.getValue() / STEP_MW);
    }

    private Optional<Outage> outage() {
        return Optional.ofNullable(lost.getSelectedToggle())
                .map(button ->
                        new Outage(stack, demand, rro(), fast.isSelected(), (PlantStack.Plant) button.getUserData()));
    }

    private void update() {
        held.setText(whole(rro()) + " MW");
        split.setText(texts.word(holderSplit()));
        verdict.setText(texts.word(outage().map(OutagePicture::account)
                .orElse(Message.of("picture.nothingLost").with("demand", whole(demand)))));
        sketch.redraw();
    }

    /** The bars alone do not add up to the plant's size, since its regulating reserve is in none of them. */
    private Message holderSplit() {
        PlantStack.Plant holder = stack.cheapest();
        double mw = stack.clear(demand, rro()).outputOf(holder);
        return Message.of("picture.holderSplit")
                .with("plant", holder.name())
                .with("maximum", whole(stack.maximumOf(holder)))
                .with("mw", whole(mw))
                .with("regulating", whole(mw * stack.regulating()))
                .with("rro", whole(rro()));
    }

    private static Message account(Outage outage) {
        double afterRro = outage.missingAfter(Outage.Reserve.OPERATING);
        double afterAll = outage.missingAfter(Outage.Reserve.FAST);
        boolean holder = outage.lost().equals(outage.stack().cheapest());
        return Message.of(
                        holder
                                ? "picture.holderLost"
                                : afterRro == 0
                                        ? "picture.covered"
                                        : afterAll == 0 ? "picture.coveredLate" : "picture.uncovered")
                .with("plant", outage.lost().name())
                .with("mw", whole(outage.before().outputOf(outage.lost())))
                .with("missing", whole(afterAll == 0 ? afterRro : afterAll));
    }

    private void draw(Sketch picture) {
        dispatchRow(0, "picture.before", outage().map(Outage::before).orElse(stack.clear(demand, rro())));
        outage().ifPresent(outage -> {
            List<Outage.Response> responses = outage.responses();
            for (int index = 0; index < responses.size(); index++) {
                int row = index + 1;
                caption(row, texts.word(responses.get(index).reserve().moment()));
                double reached = plants(row, outage.survivors());
                for (Outage.Response response : responses.subList(0, row)) {
                    reached = segment(row, reached, response.mw(), "picture-reserve", texts.word(response.reserve()));
                }
                shortfall(row, reached, responses.get(index).missing(), texts.get("picture.allServed"));
            }
            dispatchRow(responses.size() + 1, "picture.after", outage.after());
        });
    }

    private void dispatchRow(int row, String key, PlantStack.Clearing clearing) {
        caption(row, texts.get(key));
        shortfall(
                row,
                plants(row, clearing.running()),
                clearing.unserved(),
                clearing.marginal()
                        .map(plant -> "POE " + whole(plant.cost()) + " US$/MWh")
                        .orElse(""));
    }

    private void caption(int row, String words) {
        sketch.words(words, 0, row * ROW + BAR / 2, LEFT_EDGE - 6, LEFT, "picture-name");
    }

    private double plants(int row, List<PlantStack.Output> outputs) {
        double reached = 0;
        for (PlantStack.Output output : outputs) {
            reached = segment(
                    row,
                    reached,
                    output.mw(),
                    Sketch.colourOf(stack.plants().indexOf(output.plant())),
                    output.plant().name());
        }
        return reached;
    }

    private void shortfall(int row, double reached, double missing, String otherwise) {
        segment(row, reached, missing, "picture-missing", "");
        sketch.words(
                missing > 0 ? texts.word(Message.of("picture.missing").with("mw", whole(missing))) : otherwise,
                sketch.getWidth() - RIGHT_EDGE + 10,
                row * ROW + BAR / 2,
                RIGHT_EDGE - 10,
                LEFT,
                missing > 0 ? "picture-alarm" : "picture-name");
    }

    /** Named with as much as fits in it. Returns the MW reached. */
    private double segment(int row, double from, double mw, String style, String name) {
        double scale = (sketch.getWidth() - LEFT_EDGE - RIGHT_EDGE) / demand;
        double x = LEFT_EDGE + from * scale;
        double width = mw * scale;
        if (mw > 0) {
            sketch.box(x, row * ROW, width, BAR, style, "picture-segment");
            List.of((name + " " + whole(mw)).strip(), whole(mw)).stream()
                    .filter(words -> words.length() * LETTER_WIDTH < width)
                    .findFirst()
                    .ifPresent(words -> sketch.words(words, x, row * ROW + BAR / 2, width, CENTER, "picture-inside"));
        }
        return from + mw;
    }

    private static String whole(double value) {
        return Numerals.fixed(value, 0);
    }
}
