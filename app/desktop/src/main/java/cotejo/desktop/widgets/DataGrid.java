package cotejo.desktop.widgets;

import static java.util.stream.Collectors.toCollection;

import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A table that sorts, filters, searches, adds up and copies to Excel. It keeps its selected cell when its rows are renewed. */
public final class DataGrid<R> extends VBox {
    private static final double LEAST_ROWS = 7.25;
    private static final int FEWEST_ROWS = 3;
    private static final int MOST_ROWS_MEASURED = 12;

    private final Shell shell;
    private final Function<R, Object> identity;
    private final TableView<R> table = new TableView<>();
    private final GridFit<R> fit = new GridFit<>(table);
    private final ObservableList<R> rows = FXCollections.observableArrayList();
    private final FilteredList<R> filtered = new FilteredList<>(rows);
    private final TextField search = new TextField();
    private final Label totals = Controls.paragraph("", "grid-totals");
    private final HBox tools;
    private final Map<GridColumn<R>, TableColumn<R, Object>> shown = new LinkedHashMap<>();
    private final Map<GridColumn<R>, ColumnFilter> filters = new LinkedHashMap<>();
    private List<GridColumn<R>> columns = List.of();
    private BiConsumer<R, String> onSelected = (row, column) -> {};
    private Runnable onOpened = () -> {};
    private boolean renewing;
    private double leastRows = 1;

    public DataGrid(Shell shell, String id, Function<R, Object> identity) {
        super(4);
        this.shell = shell;
        this.identity = identity;
        SortedList<R> sorted = new SortedList<>(filtered);
        sorted.comparatorProperty().bind(table.comparatorProperty());
        table.setId(id);
        table.setItems(sorted);
        table.getStyleClass().add("data-grid");
        table.setPlaceholder(new Label(shell.text("grid.noRows")));
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.getFocusModel().focusedCellProperty().addListener(cell -> announce());
        table.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copySelection();
            }
        });
        table.addEventFilter(
                MouseEvent.MOUSE_ENTERED_TARGET, event -> GridColumns.offerGlossary(event.getTarget(), shell.texts()));
        listenForOpening();
        search.setPromptText(shell.text("grid.search"));
        search.setId(id + "-search");
        search.setPrefWidth(150);

        search.textProperty().addListener(text -> refilter());
        tools = Controls.bar(
                search,
                totals,
                Controls.iconButton(
                        shell.texts(), "grid.copy", Feather.COPY, () -> copy(table.getItems(), columns, true)));
        VBox.setVgrow(table, Priority.ALWAYS);
        HBox.setHgrow(totals, Priority.ALWAYS);
        Controls.remeasureOnResize(this);
        getChildren().addAll(tools, table);
    }

    /** What a screen reader calls the table. */
    public void setName(String name) {
        table.setAccessibleText(name);
    }

    public void addTools(Node... nodes) {
        tools.getChildren().addAll(tools.getChildren().size() - 1, List.of(nodes));
    }

    /** Every table wraps its sentences. This gives them the usual width. */
    public void wrapText() {
        wrapText(400);
    }

    /** The width that a sentence gets before the columns beside it get any to spare. */
    public void wrapText(double width) {
        fit.setSentenceWidth(width);
    }

    @Override
    protected void layoutChildren() {
        fit.resize(getWidth());
        super.layoutChildren();
    }

    @Override
    protected double computeMinHeight(double width) {
        // A split pane asks for the width that the table would like, not the one that it has.
        return tools.prefHeight(getWidth() > 0 ? getWidth() : width)
                + getSpacing()
                + fit.heightOf(Math.min(leastRows, linesOfRows()));
    }

    /** For a table in a pane that scrolls, where nothing above it may squeeze it to a few rows. */
    void keepRows() {
        leastRows = LEAST_ROWS;
    }

    /** About the height at which every row shows. */
    double heightOfRows() {
        return tools.prefHeight(-1) + getSpacing() + fit.heightOf(linesOfRows());
    }

    private double linesOfRows() {
        if (!fit.wraps() || rows.size() > MOST_ROWS_MEASURED) {
            return Math.max(FEWEST_ROWS, rows.size());
        }
        return Math.max(FEWEST_ROWS, rows.stream().mapToDouble(this::heightOf).sum() / GridFit.ROW_HEIGHT);
    }

    private double heightOf(R row) {
        return shown.entrySet().stream()
                .mapToDouble(each -> {
                    Object value = each.getKey().value().apply(row);
                    return GridColumns.height(
                            value,
                            each.getKey().format(value, shell.texts()),
                            each.getValue().getWidth());
                })
                .max()
                .orElse(0);
    }

    /** Told the row and the column's id. */
    public void setOnSelected(BiConsumer<R, String> listener) {
        onSelected = listener;
    }

    /** For a double click, Enter or F2. */
    public void setOnOpened(Runnable action) {
        onOpened = action;
    }

    /** For an editor that works on its cells. */
    public TableView<R> table() {
        return table;
    }

    private void listenForOpening() {
        table.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2
                    && event.getPickResult().getIntersectedNode() != null
                    && selected().isPresent()) {
                onOpened.run();
            }
        });
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if ((event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.F2)
                    && event.getTarget() == table
                    && selected().isPresent()) {
                event.consume();
                onOpened.run();
            }
        });
    }

    public void setColumns(List<GridColumn<R>> declared) {
        rows.clear();
        columns = declared;
        shown.clear();
        filters.clear();
        fit.clear();
        for (GridColumn<R> column : declared) {
            TableColumn<R, Object> made = GridColumns.make(column, fit, shell.texts());
            ColumnFilter filter =
                    new ColumnFilter(shell.texts(), column, () -> rows.stream().map(column.value()), this::refilter);
            made.setGraphic(filter.button());
            filters.put(column, filter);
            shown.put(column, made);
        }
        table.getSortOrder().clear();
        table.getColumns().setAll(shown.values());
        search.clear();
        refilter();
    }

    public void setRows(List<R> renewed) {
        Optional<Object> kept = selected().map(identity);
        String column = selectedColumn();
        boolean first = rows.isEmpty();
        renewing = true;
        table.getSelectionModel().clearSelection();
        rows.setAll(renewed);
        fit.measure(shown, renewed, first, shell.texts());
        requestLayout();
        renewing = false;
        addUp();
        kept.ifPresent(key -> focusOn(row -> identity.apply(row).equals(key), column, false));
    }

    /** Selects the first row that matches, clearing the filters if they hide it. An unknown column selects the first. */
    public boolean select(Predicate<R> match, String column) {
        if (table.getItems().stream().noneMatch(match) && rows.stream().anyMatch(match)) {
            search.clear();
            filters.values().forEach(ColumnFilter::clear);
        }
        return focusOn(match, column, true);
    }

    public Optional<R> selected() {
        int index = table.getFocusModel().getFocusedIndex();
        return index >= 0
                        && index < table.getItems().size()
                        && !table.getSelectionModel().isEmpty()
                ? Optional.of(table.getItems().get(index))
                : Optional.empty();
    }

    public List<R> selectedRows() {
        return selectedCells()
                .map(cell -> cell.getRow())
                .distinct()
                .sorted()
                .map(table.getItems()::get)
                .toList();
    }

    /** As if the text were typed in its search box, with no other filter. */
    public void search(String text) {
        filters.values().forEach(ColumnFilter::clear);
        search.setText(text);
    }

    public void focusTable() {
        table.requestFocus();
    }

    private Stream<TablePosition<?, ?>> selectedCells() {
        List<?> cells = table.getSelectionModel().getSelectedCells();
        return cells.stream().map(cell -> (TablePosition<?, ?>) cell);
    }

    public String selectedColumn() {
        TablePosition<?, ?> cell = table.getFocusModel().getFocusedCell();
        return cell == null || cell.getTableColumn() == null
                ? ""
                : cell.getTableColumn().getId();
    }

    private boolean focusOn(Predicate<R> match, String column, boolean scroll) {
        List<R> items = table.getItems();
        OptionalInt index = IntStream.range(0, items.size())
                .filter(each -> match.test(items.get(each)))
                .findFirst();
        index.ifPresent(row -> {
            TableColumn<R, ?> target = table.getColumns().stream()
                    .filter(each -> each.getId().equals(column))
                    .findFirst()
                    .orElse(table.getColumns().get(0));
            renewing = true;
            table.getSelectionModel().clearAndSelect(row, target);
            table.getFocusModel().focus(row, target);
            renewing = false;
            if (scroll) {
                table.scrollTo(Math.max(0, row - 2));
                if (table.getColumns().stream()
                                .limit(table.getColumns().indexOf(target) + 1L)
                                .mapToDouble(TableColumn::getWidth)
                                .sum()
                        > Math.max(700, table.getWidth())) {
                    table.scrollToColumn(target);
                }
            }
            onSelected.accept(items.get(row), target.getId());
        });
        return index.isPresent();
    }

    /** Later, because the focus moves before the selection follows it. */
    private void announce() {
        if (!renewing) {
            Platform.runLater(() -> selected().ifPresent(row -> onSelected.accept(row, selectedColumn())));
        }
    }

    private void refilter() {
        List<Predicate<R>> tests = new ArrayList<>();
        filters.forEach((column, filter) -> filter.test()
                .ifPresent(test -> tests.add(row -> test.test(column.value().apply(row)))));
        List<GridColumn<R>> worded =
                columns.stream().filter(column -> !column.numeric()).toList();
        Map<@Nullable Object, String> folded = new HashMap<>();
        Stream.of(search.getText().split(" ", -1))
                .map(Names::fold)
                .filter(word -> !word.isEmpty())
                .forEach(word -> tests.add(row -> worded.stream()
                        .anyMatch(column -> folded.computeIfAbsent(
                                        column.value().apply(row), value -> Names.fold(shell.word(value)))
                                .contains(word))));
        filtered.setPredicate(tests.isEmpty() ? null : row -> tests.stream().allMatch(test -> test.test(row)));
        addUp();
    }

    private void addUp() {
        totals.setText(GridText.totals(filtered, rows.size(), columns, shell.texts()));
    }

    private void copySelection() {
        Set<Integer> indexes = selectedCells().map(cell -> cell.getColumn()).collect(toCollection(TreeSet::new));
        copy(
                selectedRows(),
                indexes.stream().filter(index -> index >= 0).map(columns::get).toList(),
                false);
    }

    private void copy(List<R> chosen, List<GridColumn<R>> fields, boolean withHeadings) {
        List<R> copied = List.copyOf(chosen);
        shell.session()
                .worker()
                .run(progress -> GridText.forClipboard(copied, fields, withHeadings, shell.texts()), text -> {
                    Controls.copy(text);
                    shell.say(Message.of("grid.copied").with("rows", (double) copied.size()));
                });
    }
}
