package cotejo.desktop.widgets;

import cotejo.rules.text.Texts;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** Keeps a table's columns, headings and rows as large as their texts need, within the width that it has. */
final class GridFit<R> {
    static final double ROW_HEIGHT = 24;

    private static final PseudoClass TALL_HEADINGS = PseudoClass.getPseudoClass("tall-headings");
    private static final double HEADINGS = 36;
    private static final double SCROLL_BAR = 12;
    /** JavaFX takes this width as leave to size a column by itself. */
    private static final double UNSET_WIDTH = 80;

    private static final double MOST_SLACK = 24;
    /** Of the width, for one sentence in a table that scrolls sideways. */
    private static final double MOST_SHARE = 0.45;

    private final TableView<R> table;
    private final Map<TableColumn<R, ?>, ColumnNeeds> needs = new LinkedHashMap<>();
    private final Map<TableColumn<R, ?>, Double> dragged = new HashMap<>();
    private double sentence = 400;
    private double width;
    private boolean fitting;
    private boolean due;
    private boolean tallHeadings;

    GridFit(TableView<R> table) {
        this.table = table;
        table.setFixedCellSize(ROW_HEIGHT);
        table.getSortOrder().addListener((InvalidationListener) order -> fitLater());
    }

    void setSentenceWidth(double easy) {
        sentence = easy;
    }

    void clear() {
        needs.clear();
        dragged.clear();
    }

    void add(TableColumn<R, ?> column) {
        needs.put(column, new ColumnNeeds(column.getText()));
        column.setPrefWidth(UNSET_WIDTH + 1);
        column.widthProperty().addListener((property, old, chosen) -> {
            if (!fitting) {
                dragged.put(column, chosen.doubleValue());
                fitLater();
            }
        });
    }

    void measure(Map<GridColumn<R>, TableColumn<R, Object>> columns, List<R> rows, boolean afresh, Texts texts) {
        columns.forEach((declared, made) -> {
            ColumnNeeds need = needs.get(made);
            if (need != null) {
                if (afresh) {
                    need.forget();
                }
                need.sample(declared, rows, texts);
            }
        });
        fit();
    }

    /** Told of each text that a cell comes to show. */
    void saw(TableColumn<R, ?> column, String text, Ruler ruler) {
        ColumnNeeds need = needs.get(column);
        if (need != null && need.widenFor(text, ruler)) {
            fitLater();
        }
    }

    void resize(double available) {
        if (available != width) {
            width = available;
            fit();
        }
    }

    /** The height that shows the headings and some rows of one line. */
    double heightOf(double rows) {
        return HEADINGS
                + (tallHeadings ? Ruler.BOLD.lineHeight() : 0)
                + rows * ROW_HEIGHT
                + SCROLL_BAR
                + ROW_HEIGHT / 3;
    }

    boolean wraps() {
        return table.getFixedCellSize() <= 0;
    }

    private void fitLater() {
        if (!due) {
            due = true;
            Platform.runLater(() -> {
                due = false;
                fit();
            });
        }
    }

    private void fit() {
        if (width <= 0 || needs.isEmpty()) {
            return;
        }
        // On a scaled screen each column is rounded up to a whole pixel of the screen.
        double room = width - SCROLL_BAR - needs.size();
        List<Double> widths = WidthSharing.share(
                needs.entrySet().stream()
                        .map(each -> claim(each.getKey(), each.getValue()))
                        .toList(),
                room);
        double spare = room - widths.stream().mapToDouble(each -> each).sum();
        double slack = Math.floor(Math.max(0, Math.min(MOST_SLACK, spare / widths.size())));
        boolean wrapping = false;
        boolean tall = false;
        int index = 0;
        fitting = true;
        for (Map.Entry<TableColumn<R, ?>, ColumnNeeds> each : needs.entrySet()) {
            TableColumn<R, ?> column = each.getKey();
            double given = widths.get(index++) + slack;
            if (!dragged.containsKey(column)) {
                column.setPrefWidth(given == UNSET_WIDTH ? given + 0.01 : given);
            }
            wrapping |= each.getValue().wrapsAt(column.getWidth());
            tall |= each.getValue().headingLines(column.getWidth(), isSorted(column)) > 2;
        }
        fitting = false;
        if (tall != tallHeadings) {
            tallHeadings = tall;
            table.pseudoClassStateChanged(TALL_HEADINGS, tall);
            // A heading does not ask for a layout when its style changes its height.
            Platform.runLater(
                    () -> table.lookupAll(".column-header").forEach(heading -> ((Parent) heading).requestLayout()));
        }
        if (wrapping != wraps()) {
            // Rows of one height are far quicker to scroll, so a table keeps them for as long as nothing wraps.
            table.setFixedCellSize(wrapping ? TableView.USE_COMPUTED_SIZE : ROW_HEIGHT);
            table.refresh();
        }
    }

    private WidthSharing.Claim claim(TableColumn<R, ?> column, ColumnNeeds need) {
        Double chosen = dragged.get(column);
        return chosen == null
                ? need.claim(Math.min(sentence, MOST_SHARE * width), isSorted(column))
                : new WidthSharing.Claim(chosen, chosen, chosen);
    }

    private boolean isSorted(TableColumn<R, ?> column) {
        return table.getSortOrder().contains(column);
    }
}
