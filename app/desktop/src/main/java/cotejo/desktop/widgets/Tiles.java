package cotejo.desktop.widgets;

import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Worded;
import eu.hansolo.tilesfx.Tile;
import eu.hansolo.tilesfx.TileBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;

/** The few figures that matter on a screen. Each opens its explanation when it is clicked or Enter is pressed on it. */
public final class Tiles extends HBox {
    private static final double NARROWEST = 120;
    private static final double WIDEST = 300;
    /** What TilesFX keeps clear around a tile's face, at most. */
    private static final double MARGINS = 12;

    private static final double LARGE = 10_000;

    private final Shell shell;
    private Supplier<Footing> ofRows = () -> Footing.NONE;

    public Tiles(Shell shell) {
        super(8);
        this.shell = shell;
        managedProperty().bind(Bindings.isNotEmpty(getChildren()));
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinWidth(double height) {
        return NARROWEST;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        double room = width < 0 ? getWidth() : width;
        List<List<Node>> lines = lines(room);
        return lines.stream().mapToDouble(line -> heightOf(line, room)).sum() + getSpacing() * (lines.size() - 1);
    }

    @Override
    protected void layoutChildren() {
        double y = 0;
        for (List<Node> line : lines(getWidth())) {
            List<Double> widths = widthsOf(line, getWidth());
            double height = heightOf(line, getWidth());
            double x = 0;
            for (int index = 0; index < line.size(); index++) {
                line.get(index).resizeRelocate(x, y, widths.get(index), height);
                x += widths.get(index) + getSpacing();
            }
            y += height + getSpacing();
        }
    }

    /** As few as leave every value whole. */
    private List<List<Node>> lines(double room) {
        List<List<Node>> lines = new ArrayList<>();
        double taken = Double.POSITIVE_INFINITY;
        for (Node tile : getChildren()) {
            if (taken + leastWidth(tile) > room) {
                lines.add(new ArrayList<>());
                taken = 0;
            }
            lines.get(lines.size() - 1).add(tile);
            taken += leastWidth(tile) + getSpacing();
        }
        return lines;
    }

    /** Equal, where that leaves room for the longest value. */
    private List<Double> widthsOf(List<Node> line, double room) {
        double longest = line.stream().mapToDouble(Tiles::leastWidth).max().orElse(0);
        double free = room - getSpacing() * (line.size() - 1);
        return WidthSharing.share(
                line.stream()
                        .map(tile -> new WidthSharing.Claim(leastWidth(tile), longest, Math.max(longest, WIDEST)))
                        .toList(),
                free);
    }

    private double heightOf(List<Node> line, double room) {
        List<Double> widths = widthsOf(line, room);
        return IntStream.range(0, line.size())
                .mapToDouble(index -> Math.ceil(faceOf(line.get(index)).prefHeight(widths.get(index) - MARGINS) + 8))
                .max()
                .orElse(0);
    }

    private static double leastWidth(Node tile) {
        return Math.ceil(Math.max(NARROWEST, MARGINS + faceOf(tile).minWidth(-1)));
    }

    private static Node faceOf(Node tile) {
        return ((Tile) tile).getGraphic();
    }

    public void clear() {
        getChildren().clear();
    }

    /** What a tile that counts or picks among rows rests on, having no figure of its own. */
    void countOver(Supplier<Footing> rows) {
        ofRows = rows;
    }

    public void add(Quantity figure) {
        add(figure.term(), figure);
    }

    public void add(Total total) {
        add(total.figure().term(), total);
    }

    public void add(Worded title, Total total) {
        add(title, total.figure(), total.completeness() == Completeness.PARTIAL, () -> shell.explain(total.figure()));
    }

    public void add(Worded title, Quantity figure) {
        add(title, figure, false, () -> shell.explain(figure));
    }

    public void add(Worded title, Quantity figure, boolean incomplete, Runnable action) {
        Measure measure = figure.term().measure();
        String value = figure.result()
                .map(number -> Numerals.rounded(
                        number,
                        Math.abs(number) >= LARGE ? 0 : Math.min(measure.decimals(), measure == Measure.RATIO ? 4 : 2)))
                .orElse("—");
        String unit = measure.hasSymbol() ? shell.word(measure) : "";
        Footing footing = figure.isKnown() ? figure.footing() : Footing.NONE;
        String caveat = !figure.isKnown()
                ? shell.text("text.notComputable")
                : incomplete && footing.isWhole() ? shell.text("grid.incomplete") : "";
        add(title, value, figure.isKnown() ? unit : "", caveat, footing, action);
    }

    public void add(Worded title, String value, String unit, String caveat, Runnable action) {
        add(title, value, unit, caveat, ofRows.get(), action);
    }

    public void add(Worded title, String value, String unit, String caveat, Footing footing, Runnable action) {
        Label number = Controls.label(value, "figure-value");
        number.setMinWidth(Region.USE_PREF_SIZE);
        HBox amount = new HBox(number, Controls.label(unit, "figure-unit"));
        amount.setMinWidth(Region.USE_PREF_SIZE);
        amount.setAlignment(Pos.BASELINE_LEFT);
        String support = shell.word(footing.support().orElse(null));
        String extent = shell.word(Message.joining(
                Stream.concat(Stream.of(caveat).filter(words -> !words.isEmpty()), footing.extent().stream())
                        .toList()));
        Label basis = Controls.paragraph(support, "figure-footing");
        Label warning = Controls.paragraph(
                extent, "figure-footing", caveat.isEmpty() && footing.isWhole() ? "muted" : "figure-caveat");
        Stream.of(basis, warning)
                .forEach(line -> Controls.setShown(line, !line.getText().isEmpty()));
        HBox grounds = new WrappingBar(basis, warning);
        grounds.setSpacing(0);
        VBox face = new VBox(Controls.paragraph(shell.word(title), "figure-title"), amount, grounds);

        Tile tile = TileBuilder.create()
                .skinType(Tile.SkinType.CUSTOM)
                .locale(shell.texts().language().locale())
                .backgroundColor(Color.TRANSPARENT)
                .textVisible(false)
                .graphic(face)
                .build();
        tile.getStyleClass().add("figure");
        Controls.actLikeButton(tile, String.join(" ", shell.word(title), value, unit, support, extent), action);
        tile.setTooltip(Controls.glossed(tile.getAccessibleText(), shell.texts()));

        getChildren().add(tile);
    }
}
