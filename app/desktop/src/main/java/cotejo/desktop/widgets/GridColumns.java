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
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.TableCell;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.TableColumnHeader;
import org.controlsfx.control.tableview2.FilteredTableColumn;
import org.jspecify.annotations.Nullable;

/** Makes the columns of a {@link DataGrid}'s table. */
final class GridColumns {
    private static final int ROWS_MEASURED = 60;
    private static final double CHARACTER_WIDTH = 7.4;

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

    static <R> FilteredTableColumn<R, Object> make(GridColumn<R> column, Texts texts) {
        FilteredTableColumn<R, Object> made = new FilteredTableColumn<>(column.heading());
        made.setId(column.id());
        made.setReorderable(false);
        made.setCellValueFactory(
                cell -> new SimpleObjectProperty<>(column.value().apply(cell.getValue())));
        made.setComparator(
                (left, right) -> left instanceof Comparable<?> && right != null && left.getClass() == right.getClass()
                        ? RowKey.compare(left, right)
                        : texts.word(left).compareTo(texts.word(right)));
        made.setCellFactory(ignored -> {
            TableCell<R, Object> cell = new TableCell<>() {
                @Override
                protected void updateItem(@Nullable Object value, boolean empty) {
                    super.updateItem(value, empty);
                    setText(empty ? null : column.format(value, texts));
                    pseudoClassStateChanged(Styles.STATE_DANGER, value != null && ALARMING.contains(value));
                }
            };
            cell.setAlignment(column.numeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
            return cell;
        });
        return made;
    }

    /** Wide enough for its heading on two lines, and for a sample of its values. */
    static <R> double width(GridColumn<R> column, List<R> rows, Texts texts) {
        int step = Math.max(1, rows.size() / ROWS_MEASURED);
        int longest = IntStream.iterate(0, index -> index < rows.size(), index -> index + step)
                .map(index -> column.format(column.value().apply(rows.get(index)), texts)
                        .length())
                .max()
                .orElse(0);
        String heading = column.heading();
        int half = IntStream.rangeClosed(0, heading.length())
                .filter(cut -> cut == heading.length() || heading.charAt(cut) == ' ')
                .map(cut -> Math.max(cut, heading.length() - cut - 1))
                .min()
                .orElseThrow();
        return Math.max(longest * CHARACTER_WIDTH + 18, half * CHARACTER_WIDTH + 28);
    }
}
