package cotejo.desktop.help;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.node.Code;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;

/** Lays out the little Markdown that the manual uses. JavaFX's own browser would add some 100 MB to each installer. */
final class Typesetter {
    private Typesetter() {}

    /** Pictures take {@code width}. */
    static javafx.scene.Node block(Node block, javafx.beans.value.ObservableDoubleValue width) {
        if (block instanceof TableBlock) {
            return table(block);
        } else if (block instanceof ListBlock) {
            return list(block);
        } else if (block.getFirstChild() instanceof org.commonmark.node.Image picture) {
            ImageView view = new ImageView(new Image(Manual.open(picture.getDestination())));
            view.setPreserveRatio(true);
            view.fitWidthProperty().bind(width);
            view.setAccessibleText(words(picture, "").map(Text::getText).collect(joining()));
            return view;
        }
        return flow(block, "");
    }

    private static GridPane list(Node list) {
        GridPane grid = twoColumns(4);
        for (Node item : Manual.childrenOf(list)) {
            int row = grid.getRowCount();
            grid.addRow(
                    row, new TextFlow(text(list instanceof OrderedList ? (row + 1) + "." : "•", "")), flow(item, ""));
        }
        return grid;
    }

    private static GridPane table(Node table) {
        GridPane grid = twoColumns(6);
        for (Node part : Manual.childrenOf(table)) {
            for (Node row : Manual.childrenOf(part)) {
                grid.addRow(
                        grid.getRowCount(),
                        Manual.childrenOf(row).stream()
                                .map(cell -> flow(cell, part instanceof TableHead ? "strong" : ""))
                                .toArray(TextFlow[]::new));
            }
        }
        return grid;
    }

    private static GridPane twoColumns(double gap) {
        GridPane grid = new GridPane(3 * gap, gap);
        ColumnConstraints first = new ColumnConstraints();
        first.setMinWidth(Region.USE_PREF_SIZE);
        grid.getColumnConstraints().add(first);
        return grid;
    }

    private static TextFlow flow(Node parent, String style) {
        return new TextFlow(words(parent, style).toArray(Text[]::new));
    }

    private static Stream<Text> words(Node node, String style) {
        if (node instanceof org.commonmark.node.Text plain) {
            return Stream.of(text(plain.getLiteral(), style));
        } else if (node instanceof Code code) {
            return Stream.of(text(code.getLiteral(), "code"));
        } else if (node instanceof SoftLineBreak) {
            return Stream.of(text(" ", style));
        }
        return Manual.childrenOf(node).stream()
                .flatMap(child -> words(child, node instanceof StrongEmphasis ? "strong" : style));
    }

    static Text text(String words, String style) {
        Text text = new Text(words);
        text.getStyleClass().add(style.isEmpty() ? "plain" : style);
        return text;
    }
}
