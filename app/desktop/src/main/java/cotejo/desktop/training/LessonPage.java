package cotejo.desktop.training;

import atlantafx.base.theme.Styles;
import cotejo.desktop.widgets.Controls;
import cotejo.rules.text.Texts;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A page of a lesson that needs no screen, and so takes the whole window. */
final class LessonPage extends BorderPane {
    LessonPage(Node heading, List<Node> body, Node turning) {
        setId("lesson-page");
        VBox column = new VBox(12, body.toArray(Node[]::new));
        ScrollPane scroll = new ScrollPane(centred(column));
        scroll.setFitToWidth(true);
        setTop(centred(new VBox(heading)));
        setCenter(scroll);
        setBottom(centred(new VBox(turning)));
        getBottom().getStyleClass().add("lesson-footer");
    }

    private static Node centred(Region column) {
        column.getStyleClass().add("lesson-column");
        StackPane frame = new StackPane(column);
        frame.setAlignment(Pos.TOP_CENTER);
        return frame;
    }

    /** Pointing at it defines the market's terms in it. */
    static Label text(String words, Texts texts) {
        Label label = Controls.paragraph(words, "lesson-text");
        String terms = Controls.definitions(words, texts);
        label.setTooltip(terms.isEmpty() ? null : Controls.wrapped(terms));
        return label;
    }

    static Node paragraphs(String words, Texts texts) {
        return new VBox(9, words.lines().map(line -> text(line, texts)).toArray(Node[]::new));
    }

    /** Headings first. */
    static Node table(List<List<String>> rows) {
        GridPane grid = new GridPane();
        grid.setId("guide-data");
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                Label cell = Controls.paragraph(rows.get(row).get(column), "lesson-cell");
                if (row == 0) {
                    cell.getStyleClass().addAll(Styles.TEXT_BOLD, "lesson-heading");
                }
                grid.add(cell, column, row);
            }
        }
        return grid;
    }
}
