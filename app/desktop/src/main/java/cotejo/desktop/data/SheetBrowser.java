package cotejo.desktop.data;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.DataGrid;
import cotejo.desktop.widgets.GridColumn;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Any input sheet as a table, made from its declaration. */
final class SheetBrowser extends VBox {
    private static final String BASIS = "base";

    /** A longer sheet is listed a period at a time. */
    private static final int MOST_LISTED_WHOLE = 20_000;

    private final Shell shell;
    private final ComboBox<Sheet> sheets = new ComboBox<>(FXCollections.observableArrayList(Catalogue.SHEETS));
    private final Label purpose = Controls.paragraph("", "muted");
    private final DataGrid<Row> grid;
    private final CellEditor editor;
    private final Button paste;
    private final Button add;
    private final Button delete;
    private final Button undo;
    private final Button redo;
    private final Map<String, Function<Row, InputCell>> cells = new LinkedHashMap<>();
    private final ChangeListener<Snapshot> onTyped = (property, old, stored) -> show(stored);
    private Snapshot snapshot = Snapshot.EMPTY;
    private Span period = new Span.OneDay(LocalDate.EPOCH);
    private List<?> shape = List.of();
    private boolean reordering;

    SheetBrowser(Shell shell) {
        super(6);
        this.shell = shell;
        Texts texts = shell.texts();
        grid = new DataGrid<>(shell, "data-grid", Row::key);
        editor = new CellEditor(shell, grid::focusTable);
        add = Controls.button(
                texts,
                "data.add",
                Feather.PLUS,
                () -> RowDialog.show(shell, sheets.getValue(), Map.of(), List.of(), row -> select(row, "")));
        delete = Controls.button(texts, "data.delete", Feather.TRASH_2, this::deleteSelected);
        undo = Controls.iconButton(texts, "data.undo", Feather.CORNER_UP_LEFT, shell.session()::undo);
        redo = Controls.iconButton(texts, "data.redo", Feather.CORNER_UP_RIGHT, shell.session()::redo);
        paste = Controls.button(texts, "data.paste", Feather.CLIPBOARD, this::paste);
        grid.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown()
                    && event.getCode() == KeyCode.V
                    && !(event.getTarget() instanceof TextInputControl)) {
                paste.fire();
            }
        });
        sheets.setId("data-sheet");
        sheets.setVisibleRowCount(18);
        sheets.setPrefWidth(250);
        sheets.setValue(Units.SHEET);
        sheets.valueProperty().addListener((property, old, sheet) -> {
            if (!reordering) {
                list();
            }
        });
        Label name = Controls.label(texts.get("export.sheet"), "field-label");
        name.setLabelFor(sheets);
        shell.session().typed().addListener(new WeakChangeListener<>(onTyped));
        grid.setOnSelected(this::selected);
        grid.setOnOpened(editor::begin);
        VBox.setVgrow(grid, Priority.ALWAYS);
        getStyleClass().add("panel");
        getChildren()
                .addAll(
                        Controls.bar(name, sheets, Controls.spacer(), paste, add, delete, undo, redo),
                        purpose,
                        editor,
                        grid);
    }

    void show(Results results) {
        undo.setDisable(!results.state().canUndo());
        redo.setDisable(!results.state().canRedo());
        if (results.review().snapshot() != snapshot || !results.review().span().equals(period)) {
            period = results.review().span();
            show(results.review().snapshot());
        } else {
            grid.selected().ifPresent(row -> selected(row, grid.selectedColumn()));
        }
    }

    private void show(Snapshot counted) {
        snapshot = counted;
        Function<Sheet, String> label = sheet ->
                sheet.name() + (counted.has(sheet) ? " (" + Numerals.fixed(counted.count(sheet), 0) + ")" : "");
        sheets.setConverter(Controls.converter(label));
        // Of over a hundred sheets, a case fills a few.
        List<Sheet> ordered = Catalogue.SHEETS.stream()
                .sorted(Comparator.comparing((Sheet sheet) -> !counted.has(sheet))
                        .thenComparing(sheet -> Names.fold(sheet.name())))
                .toList();
        if (!ordered.equals(sheets.getItems())) {
            Sheet chosen = sheets.getValue();
            reordering = true;
            sheets.getItems().setAll(ordered);
            sheets.setValue(chosen);
            reordering = false;
        }
        list();
    }

    void open(Sheet sheet) {
        sheets.setValue(sheet);
    }

    /** With only the rows that hold a text, such as a unit's code. */
    void open(Sheet sheet, String search) {
        open(sheet);
        grid.search(search);
    }

    void goTo(Origin origin) {
        Snapshot searched = snapshot;
        Span near = period;
        shell.session()
                .worker()
                .run(
                        progress -> InputCell.find(searched, origin, near, progress),
                        found -> found.ifPresentOrElse(
                                cell -> {
                                    cell.day()
                                            .filter(day -> !period.contains(day))
                                            .ifPresent(day -> {
                                                period = new Span.OneMonth(YearMonth.from(day));
                                                list();
                                            });
                                    open(cell.row().sheet());
                                    select(cell.row(), InputCell.idOf(cell.column(), cell.period()));
                                },
                                () -> shell.say(Message.of("data.sourceGone"))));
    }

    private void select(Row target, String column) {
        RowKey key = target.key();
        grid.select(row -> row.key().equals(key), column);
        grid.focusTable();
    }

    private void list() {
        Sheet sheet = sheets.getValue();
        int all = snapshot.count(sheet);
        List<Row> rows = snapshot.rows(
                sheet, all > MOST_LISTED_WHOLE ? Scope.givenFor(period.first(), period.last()) : Scope.ALL);
        List<Interval> periods = sheet.profileColumn().stream()
                .flatMap(column -> rows.stream()
                        .map(row -> ((Profile) row.get(column)).intervals())
                        .distinct()
                        .flatMap(List::stream))
                .distinct()
                .sorted()
                .toList();
        if (!shape.equals(List.of(sheet, periods))) {
            shape = List.of(sheet, periods);
            grid.setColumns(columns(sheet, periods));
        }
        purpose.setText(shell.word(sheet)
                + sheet.profileColumn()
                        .map(column -> " "
                                + shell.word(Message.of("data.valuesIn")
                                        .with("unit", column.term().measure())))
                        .orElse("")
                + (rows.size() < all
                        ? " " + shell.word(Message.of("data.onlyOfPeriod").with("period", period))
                        : ""));
        grid.setName(sheet.name());
        add.setDisable(!Catalogue.IMPORTABLE.contains(sheet));
        paste.setDisable(add.isDisabled());
        delete.setDisable(true);
        editor.show(null);
        grid.setRows(rows);
    }

    private List<GridColumn<Row>> columns(Sheet sheet, List<Interval> periods) {
        cells.clear();
        List<GridColumn<Row>> columns = new ArrayList<>();
        for (Column<?> column : sheet.columns()) {
            if (column.type().kind() == ValueType.Kind.PROFILE) {
                periods.forEach(period -> columns.add(column(
                        column,
                        period,
                        periods.equals(Interval.HOURS) ? "H" + (periods.indexOf(period) + 1) : period.toString())));
            } else {
                columns.add(
                        column(column, null, shell.word(column.term().measure().after(column.term()))));
            }
        }
        columns.add(GridColumn.text(BASIS, shell.text("column.base"), Common::basisOf));
        return columns;
    }

    private GridColumn<Row> column(Column<?> column, @Nullable Interval period, String heading) {
        String id = InputCell.idOf(column, period);
        cells.put(id, row -> new InputCell(row, column, period));
        boolean numeric = period != null
                || column.type().kind() == ValueType.Kind.NUMBER
                || column.type().kind() == ValueType.Kind.INTEGER;
        return new GridColumn<>(id, heading, row -> new InputCell(row, column, period).value(), numeric, -1, false);
    }

    private void selected(Row row, String column) {
        InputCell cell = cells.containsKey(column) ? cells.get(column).apply(row) : null;
        delete.setDisable(false);
        editor.show(cell);
        if (cell != null) {
            shell.keepExplained(cell.step());
        }
    }

    private void paste() {
        String cells = Clipboard.getSystemClipboard().getString();
        if (cells == null || cells.strip().lines().count() < 2) {
            shell.dialogs().tell(Message.of("data.pasteHint"), List.of());
        } else {
            shell.paste(cells, sheets.getValue());
        }
    }

    private void deleteSelected() {
        List<Row> rows = grid.selectedRows();
        if (!rows.isEmpty()) {
            shell.session()
                    .edit(
                            current -> Change.removing(rows),
                            () -> shell.say(Message.of("data.deleted").with("rows", rows.size())),
                            refusal -> shell.dialogs().tell(Message.of("dialog.refused"), refusal.problems()));
        }
    }
}
