package cotejo.desktop.data;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import cotejo.desktop.data.SheetTable.At;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Run;
import cotejo.rules.text.Message;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.apache.commons.lang3.StringUtils;
import org.kordamp.ikonli.feather.Feather;

/** The lines under the table: the selected cell's whole value and what it takes, and the cause of any value that was refused. */
final class CellNotes extends VBox {
    private static final int LONGEST_VALUE = 80;
    private static final int PRICE_DECIMALS = 4;

    private final Shell shell;
    private final SheetTable sheet;
    private final Typing typing;
    private final Label help = Controls.paragraph("", "editor-help");
    private final Label cause = Controls.paragraph("", "editor-help");
    private final HBox refused;

    CellNotes(Shell shell, SheetTable sheet, Typing typing, Consumer<Typing.Address> correct) {
        super(2);
        this.shell = shell;
        this.sheet = sheet;
        this.typing = typing;
        help.setId("cell-help");
        cause.setId("cell-refused");
        cause.pseudoClassStateChanged(Styles.STATE_DANGER, true);
        HBox.setHgrow(cause, Priority.ALWAYS);
        refused = Controls.bar(
                cause,
                Controls.button(shell.texts(), "edit.correct", Feather.EDIT_2, () -> named().ifPresent(correct)),
                Controls.button(shell.texts(), "edit.discard", Feather.X, () -> {
                    sheet.grid().focusTable();
                    typing.discardRefused();
                }));
        Controls.setShown(refused, false);
        getChildren().addAll(refused, help);
    }

    void show() {
        help.setText(shell.word(sheet.focused().map(this::describe).orElse(Message.of("data.hint"))));
        Map<Typing.Address, Typing.Draft> all = typing.refused();
        Controls.setShown(refused, !all.isEmpty());
        named().ifPresent(cell ->
                cause.setText(shell.word(Message.of(all.size() > 1 ? "edit.severalNotStored" : "edit.notStored")
                        .with("count", (long) all.size())
                        .with(
                                "cause",
                                Message.joining(List.of(
                                        cell.sheet().name(),
                                        requireNonNull(all.get(cell)).problems().get(0)))))));
    }

    /** The refused cell that is selected, or else the first. */
    private Optional<Typing.Address> named() {
        Map<Typing.Address, Typing.Draft> all = typing.refused();
        return sheet.focused()
                .map(sheet::addressOf)
                .filter(all::containsKey)
                .or(() -> all.keySet().stream().findFirst());
    }

    private Message describe(At at) {
        Run run = sheet.runs().get(at.row());
        InputCell cell = sheet.columns().get(at.column()).cellOf(run).orElse(null);
        if (cell == null) {
            return Message.of("edit.readOnly");
        }
        Column<?> declared = cell.column().declarationIn(cell.row());
        // A programme's prices have a dozen decimals, which only editing the cell shows.
        String text = cell.value() instanceof Double price
                        && declared.term().measure().isMoney()
                        && typing.draftAt(sheet.addressOf(at)).isEmpty()
                ? shell.word(BigDecimal.valueOf(price)
                        .setScale(PRICE_DECIMALS, RoundingMode.HALF_UP)
                        .doubleValue())
                : sheet.textAt(at);
        List<Message> sentences = new ArrayList<>();
        sentences.add(Message.of("edit.cell")
                .with(
                        "place",
                        Message.joining(
                                List.of(run, cell.period() != null ? cell.period() : ColumnHelp.heading(declared))))
                .with(
                        "value",
                        text.isEmpty() ? Message.of("text.empty") : StringUtils.abbreviate(text, LONGEST_VALUE)));
        sentences.add(ColumnHelp.of(declared));
        if (run.rows().size() > 1) {
            sentences.add(
                    Message.of("edit.ofRun").with("count", (long) run.rows().size()));
        }
        return Message.sentences(sentences);
    }
}
