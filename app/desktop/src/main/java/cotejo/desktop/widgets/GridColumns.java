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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.TableCell;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.TableColumnHeader;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.controlsfx.control.tableview2.FilteredTableColumn;
import org.jspecify.annotations.Nullable;

/** Makes the columns of a {@link DataGrid}'s table. */
final class GridColumns {
    private static final int ROWS_MEASURED = 200;
    private static final int TEXTS_MEASURED = 2_000;
    private static final int MAY_BE_CUT = 80;
    private static final double CELL_PADDING = 20;
    private static final double HEADING_PADDING = 23;
    /** The fonts are those of the style sheet. */
    private static final Text CELL_RULER = ruler(Typeface.regular(12));

    private static final Text BOLD_RULER = ruler(Typeface.bold(12));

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
                    String text = empty ? "" : column.format(value, texts);
                    setText(text);

                    pseudoClassStateChanged(Styles.STATE_DANGER, value != null && ALARMING.contains(value));
                }
            };
            // Made only under the pointer, since a tooltip costs more than its cell.
            cell.setOnMouseEntered(event -> cell.setTooltip(
                    cell.getText() != null && cell.getText().length() > MAY_BE_CUT
                            ? Controls.wrapped(cell.getText())
                            : null));
            cell.setAlignment(column.numeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
            return cell;
        });
        return made;
    }

    /** Wide enough for its heading on two lines, and for a sample of its values. */
    static <R> double width(GridColumn<R> column, List<R> rows, Texts texts) {
        // A listed value that is rare may be the longest, so text is sampled more densely.
        int step = Math.max(1, rows.size() / (column.numeric() ? ROWS_MEASURED : TEXTS_MEASURED));
        double widest = IntStream.iterate(0, index -> index < rows.size(), index -> index + step)
                .mapToObj(index -> column.value().apply(rows.get(index)))
                .filter(Objects::nonNull)
                .distinct()
                .map(value ->
                        Map.entry(column.format(value, texts), ALARMING.contains(value) ? BOLD_RULER : CELL_RULER))
                .sorted(Comparator.comparingInt(shown -> -shown.getKey().length()))
                .limit(8)
                .mapToDouble(shown -> measure(shown.getValue(), shown.getKey()))
                .max()
                .orElse(0);
        String heading = column.heading();
        double half = IntStream.rangeClosed(0, heading.length())
                .filter(cut -> cut == heading.length() || heading.charAt(cut) == ' ')
                .mapToDouble(cut -> Math.max(
                        measure(BOLD_RULER, heading.substring(0, cut)),
                        measure(BOLD_RULER, heading.substring(cut).strip())))
                .min()
                .orElseThrow();
        return Math.ceil(Math.max(widest + CELL_PADDING, half + HEADING_PADDING));
    }

    /** How many lines its longest values take at a width. */
    static <R> int lines(GridColumn<R> column, List<R> rows, double width, Texts texts) {
        Text ruler = ruler(CELL_RULER.getFont());
        double line = ruler.getLayoutBounds().getHeight();
        ruler.setWrappingWidth(width - CELL_PADDING);
        return rows.stream()
                .limit(ROWS_MEASURED)
                .map(row -> column.format(column.value().apply(row), texts))
                .sorted(Comparator.comparingInt(text -> -text.length()))
                .limit(3)
                .mapToInt(text -> {
                    ruler.setText(text);
                    return (int) Math.round(ruler.getLayoutBounds().getHeight() / line);
                })
                .max()
                .orElse(0);
    }

    private static Text ruler(Font font) {
        Text ruler = new Text();
        ruler.setFont(font);
        return ruler;
    }

    private static double measure(Text ruler, String words) {
        ruler.setText(words);
        return ruler.getLayoutBounds().getWidth();
    }
}
