package cotejo.desktop.data;

import static java.util.stream.Collectors.toSet;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.DataGrid;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Run;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Any input sheet as a table that is edited like a spreadsheet, made from its declaration. */
final class SheetBrowser extends VBox {
    private final Shell shell;
    private final SheetPicker sheets;
    private final Label purpose = Controls.paragraph("", "muted");
    private final CheckBox daily;
    private final Typing typing;
    private final SheetTable table;
    private final DataGrid<Run> grid;
    private final CellTyping keys;
    private final CellNotes notes;
    private final Button append;
    private final Button add;
    private final Button delete;
    private final Button undo;
    private final Button redo;
    private final ChangeListener<Snapshot> onTyped = (property, old, stored) -> showTyped(stored);
    private Snapshot snapshot = Snapshot.EMPTY;
    private Span period = new Span.OneDay(LocalDate.EPOCH);
    private @Nullable String caseName;

    /** Whether the listing is of an earlier snapshot. */
    private boolean behind;

    /** The cell that a link led to, which may be any of the days of its line. */
    private @Nullable InputCell linked;

    SheetBrowser(Shell shell) {
        super(6);
        this.shell = shell;
        Texts texts = shell.texts();
        typing = new Typing(shell.session(), this::showTyping);
        table = new SheetTable(shell, typing::draftAt);
        grid = table.grid();
        CellBlocks blocks = new CellBlocks(shell, table, typing);
        keys = new CellTyping(shell, table, typing, blocks);
        notes = new CellNotes(shell, table, typing, this::correct);
        sheets = new SheetPicker(texts, grid::focusTable);
        sheets.setId("data-sheet");
        sheets.setValue(Units.SHEET);
        daily = new CheckBox(texts.get("data.daily"));
        daily.setId("data-daily");
        daily.setMinWidth(Region.USE_PREF_SIZE);
        add = Controls.button(texts, "data.add", Feather.PLUS, this::addRow);
        delete = Controls.button(texts, "data.delete", Feather.TRASH_2, this::deleteSelected);
        undo = Controls.iconButton(texts, "data.undo", Feather.CORNER_UP_LEFT, shell.session()::undo);
        redo = Controls.iconButton(texts, "data.redo", Feather.CORNER_UP_RIGHT, shell.session()::redo);
        Button paste = Controls.iconButton(texts, "data.paste", Feather.CLIPBOARD, () -> blocks.paste(false));
        append = Controls.button(texts, "data.append", Feather.CLIPBOARD, () -> blocks.paste(true));
        Label name = Controls.label(texts.get("export.sheet"), "field-label");
        name.setLabelFor(sheets);
        name.setMinWidth(Region.USE_PREF_SIZE);
        grid.addTools(daily, undo, redo, paste);
        VBox.setVgrow(grid, Priority.ALWAYS);
        getStyleClass().addAll("panel", "sheet-browser");
        getChildren()
                .addAll(
                        Controls.bar(name, sheets, Controls.spacer(), add, append, delete),
                        purpose,
                        grid,
                        notes,
                        keys.editor());
        listen();
    }

    private void listen() {
        sheets.valueProperty().addListener((property, old, sheet) -> {
            keys.store();
            list();
        });
        daily.selectedProperty().addListener((property, old, ticked) -> list());
        shell.session().typed().addListener(new WeakChangeListener<>(onTyped));
        grid.setOnSelected((run, column) -> selected());
    }

    void show(Results results) {
        undo.setDisable(!results.state().canUndo());
        redo.setDisable(!results.state().canRedo());
        if (results.review().snapshot() != snapshot || !results.review().span().equals(period) || caseName == null) {
            period = results.review().span();
            snapshot = results.review().snapshot();
            list();
        } else {
            selected();
        }
        if (!results.state().name().equals(caseName)) {
            caseName = results.state().name();
            typing.discardRefused();
        }
    }

    /** A burst of edits is listed once, at its end. */
    private void showTyped(Snapshot stored) {
        if (caseName != null) {
            Sheet sheet = sheets.getValue();
            snapshot = stored;
            undo.setDisable(false);
            redo.setDisable(true);
            behind = true;
            if (!typing.canListLater()) {
                listTyped(key -> typing.follow(sheet, key));
            }
        }
    }

    /** Lines that an edit has made equal stay apart, or the next value typed would go to the days of both. */
    private void listTyped(UnaryOperator<RowKey> moved) {
        Listing listed = table.listing();
        list(
                listed.foldable()
                        ? listed.runs().stream().map(run -> run.first().key()).collect(toSet())
                        : Set.of(),
                moved);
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
                                    linked = cell;
                                    open(cell.row().sheet());
                                    select(cell.row().key(), InputCell.idOf(cell.column(), cell.period()));
                                },
                                () -> shell.say(Message.of("data.sourceGone"))));
    }

    private void select(RowKey row, String column) {
        table.select(row, column);
        grid.focusTable();
    }

    private void correct(Typing.Address cell) {
        open(cell.sheet());
        select(cell.row(), cell.column());
        if (table.focused().map(table::addressOf).filter(cell::equals).isPresent()) {
            keys.open(null);
        }
    }

    private void list() {
        list(Set.of(), UnaryOperator.identity());
    }

    private void list(Set<RowKey> apart, UnaryOperator<RowKey> moved) {
        Sheet sheet = sheets.getValue();
        Listing listing = Listing.of(snapshot, sheet, period, key -> daily.isSelected() || apart.contains(key));
        behind = false;
        sheets.count(snapshot);
        purpose.setText(shell.word(describe(listing)));
        Controls.setShown(daily, listing.foldable());
        add.setDisable(!Catalogue.IMPORTABLE.contains(sheet));
        append.setDisable(add.isDisabled());
        keys.follow(moved);
        table.show(listing, moved);
        delete.setDisable(grid.selected().isEmpty());
        showTyping();
    }

    private Message describe(Listing listing) {
        List<Message> sentences = new ArrayList<>(List.of(listing.sheet().message()));
        listing.sheet()
                .profileColumn()
                .ifPresent(column -> sentences.add(
                        Message.of("data.valuesIn").with("unit", column.term().measure())));
        if (listing.foldable() && !daily.isSelected()) {
            sentences.add(Message.of("data.folded"));
        }
        Span only = listing.only();
        if (only != null) {
            sentences.add(Message.of("data.onlyOfPeriod").with("period", only));
        }
        return Message.sentences(sentences);
    }

    private void showTyping() {
        if (behind && !typing.isWaiting()) {
            listTyped(UnaryOperator.identity());
        }
        if (!behind) {
            typing.forgetStored();
        }
        table.showDrafts();
        notes.show();
    }

    private void selected() {
        delete.setDisable(grid.selected().isEmpty());
        notes.show();
        table.focused().ifPresent(at -> {
            Run run = table.runs().get(at.row());
            table.columns()
                    .get(at.column())
                    .cellOf(run)
                    .map(cell -> linked != null
                                    && linked.column() == cell.column()
                                    && cell.period() == null
                                    && run.rows().contains(linked.row())
                            ? linked
                            : cell)
                    .ifPresent(cell -> shell.keepExplained(cell.step()));
        });
    }

    private void addRow() {
        RowDialog.show(shell, sheets.getValue(), Map.of(), List.of(), row -> select(row.key(), ""));
    }

    private void deleteSelected() {
        List<Row> rows =
                grid.selectedRows().stream().flatMap(run -> run.rows().stream()).toList();
        if (!rows.isEmpty()) {
            typing.remove(
                    rows,
                    () -> shell.say(Message.of("data.deleted").with("rows", rows.size())),
                    refusal -> shell.dialogs().tell(Message.of("dialog.refused"), refusal.problems()));
        }
    }
}
