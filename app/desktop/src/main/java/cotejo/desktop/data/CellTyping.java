package cotejo.desktop.data;

import cotejo.desktop.data.SheetTable.At;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowEdit;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Run;
import cotejo.rules.text.Message;
import cotejo.workbooks.write.ColumnNotes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;

/**
 * A spreadsheet's keys. Enter and Tab move on at once, even from a value that will be refused: were they to stop, the next values
 * of someone who is not looking would land in the wrong cells.
 */
final class CellTyping {
    /** With Ctrl, these work on the text. Any other shortcut is the window's, and the cell is stored before it. */
    private static final Set<KeyCode> ON_TEXT =
            Set.of(KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X, KeyCode.Y, KeyCode.Z);

    private final Shell shell;
    private final SheetTable sheet;
    private final TableView<Run> table;
    private final Typing typing;
    private final CellBlocks blocks;
    private final CellEditor editor = new CellEditor(this::store);
    private final Runnable placing = this::place;
    private @Nullable Editing editing;
    private @Nullable Scene scene;

    /** The column in which a series of Tabs began, to which Enter returns, and the cell that they have reached. */
    private int firstTabbed;

    private @Nullable At tabbedTo;

    /**
     * The cell that is open.
     *
     * @param keys the rows that its line showed when it was opened
     * @param unchanged the text that needs no storing
     * @param typedOver whether it was opened by typing, in which case the arrows leave it
     */
    private record Editing(
            Typing.Address address,
            List<RowKey> keys,
            Message name,
            SheetColumn column,
            @Nullable String unchanged,
            boolean typedOver) {}

    CellTyping(Shell shell, SheetTable sheet, Typing typing, CellBlocks blocks) {
        this.shell = shell;
        this.sheet = sheet;
        this.typing = typing;
        this.blocks = blocks;
        table = sheet.grid().table();
        // On the grid, so as to come before the table's own keys.
        sheet.grid().addEventFilter(KeyEvent.KEY_PRESSED, this::pressedOnTable);
        sheet.grid().addEventFilter(KeyEvent.KEY_TYPED, this::typedOnTable);
        table.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> store());
        table.addEventFilter(ScrollEvent.SCROLL, event -> store());
        table.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2 && isCell(event.getTarget())) {
                open(null);
            }
        });
        editor.addEventFilter(KeyEvent.KEY_PRESSED, this::pressedInEditor);
        editor.focusWithinProperty().addListener((property, was, focused) -> {
            // Turning to another program leaves the cell open.
            if (!focused && scene != null && !isWithin(scene.getFocusOwner(), editor)) {
                store();
            }
        });
    }

    Node editor() {
        return editor;
    }

    /** For when an earlier edit may have changed the key of the row that is open. */
    void follow(UnaryOperator<RowKey> moved) {
        Editing open = editing;
        if (open != null) {
            Typing.Address cell = open.address();
            editing = new Editing(
                    new Typing.Address(cell.sheet(), moved.apply(cell.row()), cell.column()),
                    open.keys().stream().map(moved).toList(),
                    open.name(),
                    open.column(),
                    open.unchanged(),
                    open.typedOver());
        }
    }

    /** Opens the selected cell on its value, or on what has been {@code typed} over it. */
    void open(@Nullable String typed) {
        At at = sheet.focused().orElse(null);
        if (at == null || editing != null) {
            return;
        }
        Run run = sheet.runs().get(at.row());
        SheetColumn column = sheet.columns().get(at.column());
        InputCell cell = column.cellOf(run).orElse(null);
        if (cell == null) {
            shell.say(Message.of("edit.readOnly"));
            return;
        }
        Typing.Address address = sheet.addressOf(at);
        String text = sheet.textAt(at);
        editing = new Editing(
                address,
                run.rows().stream().map(Row::key).toList(),
                run.message(),
                column,
                typed != null || typing.draftAt(address).isPresent() ? null : text,
                typed != null);
        sheet.reveal(at);
        editor.open(
                column.heading(),
                typed != null ? typed : text,
                ColumnNotes.options(cell.column().declarationIn(cell.row()), shell.texts()),
                typed != null);
        scene = table.getScene();
        scene.addPostLayoutPulseListener(placing);
        place();
    }

    /** Whatever is in the open cell, if there is one. */
    void store() {
        store(editor.text());
    }

    private void store(String text) {
        Editing done = editing;
        close();
        if (done != null
                && !text.equals(done.unchanged())
                && shell.session().results().get() != null) {
            typing.type(
                    done.address(),
                    new RowEdit(
                            done.keys(),
                            done.name(),
                            done.column().holding(text).stream().toList()),
                    text,
                    refusal -> shell.say(Message.of("edit.notStored")
                            .with("cause", refusal.problems().get(0))));
        }
    }

    private void close() {
        Scene shown = scene;
        editing = null;
        scene = null;
        if (shown != null) {
            shown.removePostLayoutPulseListener(placing);
            if (isWithin(shown.getFocusOwner(), editor)) {
                table.requestFocus();
            }
            editor.close();
        }
    }

    private void place() {
        Optional.ofNullable(editing)
                .flatMap(open -> sheet.placeOf(open.address()))
                .flatMap(sheet::nodeAt)
                .ifPresent(cell -> editor.cover(
                        editor.sceneToLocal(cell.localToScene(cell.getLayoutBounds())),
                        editor.sceneToLocal(table.localToScene(table.getLayoutBounds()))));
    }

    private void typedOnTable(KeyEvent event) {
        String typed = event.getCharacter();
        // Windows reports AltGr as Ctrl and Alt together.
        if (event.getTarget() == table
                && !typed.isEmpty()
                && !Character.isISOControl(typed.charAt(0))
                && event.isControlDown() == event.isAltDown()
                && !event.isMetaDown()) {
            event.consume();
            open(typed);
        }
    }

    private void pressedOnTable(KeyEvent event) {
        if (event.getTarget() == table && (event.isShortcutDown() ? shortcut(event) : plainKey(event))) {
            event.consume();
        }
    }

    private boolean shortcut(KeyEvent event) {
        switch (event.getCode()) {
            case C -> blocks.copy();
            case V -> blocks.paste(event.isShiftDown());
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean plainKey(KeyEvent event) {
        At at = sheet.focused().orElse(null);
        if (at == null) {
            return false;
        }
        switch (event.getCode()) {
            case F2 -> open(null);
            case BACK_SPACE -> open("");
            case DELETE -> blocks.empty();
            case ESCAPE -> typing.discard(sheet.addressOf(at));
            case ENTER, TAB -> move(event);
            default -> {
                if (event.getCode() != KeyCode.DOWN || !event.isAltDown()) {
                    return false;
                }
                open(null);
            }
        }
        return true;
    }

    private void pressedInEditor(KeyEvent event) {
        Editing open = editing;
        KeyCode key = event.getCode();
        if (open == null) {
            return;
        } else if (key == KeyCode.ESCAPE) {
            close();
            typing.discard(open.address());
        } else if ((key == KeyCode.UP || key == KeyCode.DOWN) && editor.hasList()) {
            editor.step(key == KeyCode.UP ? -1 : 1);
        } else if (key == KeyCode.ENTER
                || key == KeyCode.TAB
                || key == KeyCode.UP
                || key == KeyCode.DOWN
                || (key.isArrowKey() && open.typedOver() && !event.isShiftDown())) {
            store();
            move(event);
        } else if (event.isShortcutDown() && key == KeyCode.V && CellBlocks.clipboardHasSeveral()) {
            // The box would run the cells together into one number.
            close();
            blocks.paste(false);
        } else {
            if (event.isShortcutDown() && !event.isAltDown() && key.isLetterKey() && !ON_TEXT.contains(key)) {
                store();
            }
            return;
        }
        event.consume();
    }

    private void move(KeyEvent event) {
        sheet.focused().ifPresent(from -> {
            int step = event.isShiftDown() ? -1 : 1;
            int home = from.equals(tabbedTo) ? firstTabbed : from.column();
            At to = switch (event.getCode()) {
                case TAB -> along(from, step);
                case ENTER -> new At(from.row() + step, step > 0 ? home : from.column());
                case UP -> new At(from.row() - 1, from.column());
                case DOWN -> new At(from.row() + 1, from.column());
                case LEFT -> new At(from.row(), from.column() - 1);
                default -> new At(from.row(), from.column() + 1);
            };
            firstTabbed = home;
            tabbedTo = event.getCode() == KeyCode.TAB ? to : null;
            sheet.select(isCell(to) ? to : from);
        });
    }

    /** The next cell that can be edited, on this row or the following one. */
    private At along(At from, int step) {
        int width = sheet.columns().size();
        return Stream.iterate(from.row() * width + from.column() + step, index -> index + step)
                .map(index -> new At(Math.floorDiv(index, width), Math.floorMod(index, width)))
                .takeWhile(this::isCell)
                .filter(at -> sheet.columns()
                        .get(at.column())
                        .cellOf(sheet.runs().get(at.row()))
                        .isPresent())
                .findFirst()
                .orElse(from);
    }

    private boolean isCell(At at) {
        return at.row() >= 0
                && at.row() < sheet.runs().size()
                && at.column() >= 0
                && at.column() < sheet.columns().size();
    }

    private static boolean isCell(EventTarget target) {
        return target instanceof Node node
                && lineage(node).anyMatch(each -> each instanceof TableCell<?, ?> cell && !cell.isEmpty());
    }

    private static boolean isWithin(@Nullable Node node, Node parent) {
        return node != null && lineage(node).anyMatch(parent::equals);
    }

    private static Stream<Node> lineage(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }
}
