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
import java.util.function.Supplier;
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
        double known = width < 0 ? getWidth() : width;
        return Math.ceil(getChildren().size() / (double) across(known)) * (tileHeight(known) + getSpacing())
                - getSpacing();
    }

    /** Tiles of one size, on as few lines as leave every value whole. */
    @Override
    protected void layoutChildren() {
        int across = across(getWidth());
        double width = tileWidth(getWidth());
        double height = tileHeight(getWidth());
        for (int index = 0; index < getChildren().size(); index++) {
            int line = index / across;
            getChildren()
                    .get(index)
                    .resizeRelocate(
                            index % across * (width + getSpacing()), line * (height + getSpacing()), width, height);
        }
    }

    private int across(double width) {
        double least = Math.max(
                NARROWEST,
                MARGINS + faces().mapToDouble(face -> face.minWidth(-1)).max().orElse(0));
        return (int) Math.max(1, Math.min(getChildren().size(), (width + getSpacing()) / (least + getSpacing())));
    }

    private double tileWidth(double width) {
        return Math.floor(Math.max(NARROWEST, Math.min(WIDEST, (width + getSpacing()) / across(width) - getSpacing())));
    }

    private double tileHeight(double width) {
        double inner = tileWidth(width) - MARGINS;
        return Math.ceil(
                faces().mapToDouble(face -> face.prefHeight(inner)).max().orElse(0) + 8);
    }

    private Stream<Node> faces() {
        return getChildren().stream().map(tile -> ((Tile) tile).getGraphic());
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
