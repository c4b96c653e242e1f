package cotejo.desktop.widgets;

import atlantafx.base.theme.Styles;
import cotejo.rules.calendar.Punctuality;
import cotejo.rules.market.ReviewState;
import cotejo.rules.regional.OfferState;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Compliance;
import cotejo.rules.table.Severity;
import cotejo.rules.testing.TestResult;
import cotejo.rules.text.Texts;
import java.util.Objects;
import java.util.Set;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.TableColumnHeader;
import org.jspecify.annotations.Nullable;

/** Makes the columns of a {@link DataGrid}'s table. */
final class GridColumns {
    private static final Set<Object> ALARMING = Set.of(
            Severity.HIGH,
            Completeness.NOT_COMPUTABLE,
            Compliance.NOT_MET,
            ReviewState.REOPENED,
            Punctuality.LATE,
            TestResult.FAILED,
            OfferState.LATE,
            OfferState.NOT_A_LINK,
            OfferState.BAD_PRICE);

    private GridColumns() {}

    /** A column has no tooltip of its own, so its header gets one when the pointer reaches it. */
    static void offerGlossary(Object entered, Texts texts) {
        if (entered instanceof TableColumnHeader header
                && header.getTableColumn() != null
                && !header.getTableColumn().getText().isEmpty()) {
            Tooltip.install(header, Controls.glossed(header.getTableColumn().getText(), texts));
        }
    }

    /** Alarming values are bold. */
    static Ruler rulerOf(@Nullable Object value) {
        return isAlarming(value) ? Ruler.BOLD : Ruler.CELL;
    }

    /** Of a cell in a column of some width. */
    static double height(@Nullable Object value, String text, double width) {
        double lines = rulerOf(value).height(text, width - ColumnNeeds.CELL_PADDING);
        return GridFit.ROW_HEIGHT + Math.max(0, Math.round(lines - Ruler.CELL.lineHeight()));
    }

    private static boolean isAlarming(@Nullable Object value) {
        return value instanceof Enum<?> && ALARMING.contains(value);
    }

    static <R> TableColumn<R, Object> make(GridColumn<R> column, GridFit<R> fit, Texts texts) {
        TableColumn<R, Object> made = new TableColumn<>(column.heading());
        made.setId(column.id());
        made.setReorderable(false);
        made.getStyleClass().add(column.numeric() ? "number" : "words");
        made.setCellValueFactory(
                cell -> new SimpleObjectProperty<>(column.value().apply(cell.getValue())));
        made.setComparator((left, right) -> left instanceof Number one && right instanceof Number other
                ? Double.compare(one.doubleValue(), other.doubleValue())
                : left instanceof Comparable<?> && right != null && left.getClass() == right.getClass()
                        ? RowKey.compare(left, right)
                        : texts.word(left).compareTo(texts.word(right)));
        made.setCellFactory(ignored -> new TableCell<>() {
            {
                setWrapText(true);
            }

            @Override
            protected void updateItem(@Nullable Object value, boolean empty) {
                super.updateItem(value, empty);
                String text = empty ? "" : column.format(value, texts);
                if (!text.equals(getText())) {
                    setText(text);
                    fit.saw(made, text, rulerOf(value));
                }
                pseudoClassStateChanged(Styles.STATE_DANGER, isAlarming(value));
            }

            /** A row asks with no width, and is as tall as its tallest cell. */
            @Override
            protected double computePrefHeight(double width) {
                return height(getItem(), Objects.toString(getText(), ""), made.getWidth());
            }
        });
        fit.add(made);
        return made;
    }
}
