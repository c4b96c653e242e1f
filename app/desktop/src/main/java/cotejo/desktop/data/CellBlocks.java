package cotejo.desktop.data;

import static java.util.stream.Collectors.toSet;

import cotejo.desktop.data.SheetTable.At;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.market.Basis;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowEdit;
import cotejo.rules.sheet.Run;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import org.apache.commons.lang3.StringUtils;

/** Copies, pastes and empties blocks of cells. Each is one edit, stored whole or not at all. */
final class CellBlocks {
    /** From a spreadsheet with a decimal comma, this is a thousand times less than it is in the window. */
    private static final Pattern EITHER_COMMA = Pattern.compile("[^\\d.,]*[1-9]\\d{0,2},\\d{3}[^\\d.,]*");

    private static final Pattern DECIMAL_POINT = Pattern.compile("\\d\\.(\\d{1,2}|\\d{4,})(?!\\d)|,\\d{3}\\.\\d");

    private static final int MOST_QUOTED = 60;

    private final Shell shell;
    private final SheetTable sheet;
    private final Typing typing;

    CellBlocks(Shell shell, SheetTable sheet, Typing typing) {
        this.shell = shell;
        this.sheet = sheet;
        this.typing = typing;
    }

    static boolean clipboardHasSeveral() {
        String text = Clipboard.getSystemClipboard().getString();
        return text != null && !CellBlock.parse(text).isOneCell();
    }

    /** At once: behind a recomputation, a quick Ctrl+V would find what the clipboard had before. */
    void copy() {
        List<At> selected = sheet.selection();
        List<Integer> columns =
                selected.stream().map(At::column).distinct().sorted().toList();
        List<List<String>> lines = selected.stream()
                .map(At::row)
                .distinct()
                .map(row -> columns.stream()
                        .map(column -> forClipboard(new At(row, column)))
                        .toList())
                .toList();
        if (!lines.isEmpty()) {
            Controls.copy(new CellBlock(lines).text());
            shell.say(Message.of("grid.copied").with("rows", (double) lines.size()));
        }
    }

    private String forClipboard(At cell) {
        Object value =
                sheet.columns().get(cell.column()).value().apply(sheet.runs().get(cell.row()));
        return value instanceof Number && typing.draftAt(sheet.addressOf(cell)).isEmpty()
                ? sheet.textAt(cell)
                : CellBlock.guarded(sheet.textAt(cell));
    }

    void empty() {
        Map<At, String> blanks = new LinkedHashMap<>();
        sheet.selection().forEach(cell -> blanks.put(cell, ""));
        write(blanks, "edit.notEmptied", "edit.emptied");
    }

    /** At the selection or, if there is none or it is to go {@code below}, as new rows. Cells under headings are read as a file is. */
    void paste(boolean below) {
        String text = Clipboard.getSystemClipboard().getString();
        Sheet target = sheet.listing().sheet();
        if (text == null) {
            shell.dialogs().tell(Message.of("data.pasteHint"), List.of());
            return;
        }
        CellBlock block = CellBlock.parse(text);
        if (block.hasHeadingsOf(target) && Catalogue.IMPORTABLE.contains(target)) {
            shell.paste(text, target);
            return;
        }
        List<At> selected = below ? List.of() : sheet.selection();
        Map<At, String> texts = new LinkedHashMap<>();
        if (block.isOneCell() && !selected.isEmpty()) {
            selected.forEach(cell -> texts.put(cell, block.lines().get(0).get(0)));
        } else {
            At corner = selected.isEmpty() ? new At(sheet.runs().size(), 0) : selected.get(0);
            for (int row = 0; row < block.lines().size(); row++) {
                List<String> line = block.lines().get(row);
                for (int column = 0; column < line.size(); column++) {
                    texts.put(new At(corner.row() + row, corner.column() + column), line.get(column));
                }
            }
        }
        write(texts, "edit.notPasted", "edit.pasted");
    }

    private void write(Map<At, String> texts, String refusedKey, String doneKey) {
        List<Typing.Address> covered = texts.keySet().stream()
                .filter(cell -> cell.row() < sheet.runs().size()
                        && cell.column() < sheet.columns().size())
                .map(sheet::addressOf)
                .toList();
        Sheet target = sheet.listing().sheet();
        try {
            typing.write(
                    target,
                    linesOf(texts),
                    written -> {
                        covered.forEach(typing::discard);
                        done(target, written, doneKey);
                    },
                    refusal -> shell.dialogs().tell(Message.of(refusedKey), refusal.problems()));
        } catch (Refusal refusal) {
            shell.dialogs().tell(Message.of(refusedKey), refusal.problems());
        }
    }

    private void done(Sheet target, Edits.Written written, String key) {
        int added = written.added().size();
        int changed = written.change().put().size() - added;
        shell.say(
                added + changed == 0
                        ? Message.of("edit.nothingChanged")
                        : Message.of(key).with("changed", (long) changed).with("added", (long) added));
        if (changed == 0 && added > 0 && target == sheet.listing().sheet()) {
            sheet.select(written.added().get(0), "");
        }
    }

    private List<RowEdit> linesOf(Map<At, String> texts) throws Refusal {
        Map<Integer, Map<Integer, String>> byRow = new TreeMap<>();
        texts.forEach((cell, text) ->
                byRow.computeIfAbsent(cell.row(), absent -> new TreeMap<>()).put(cell.column(), text));
        boolean hasPoint = texts.entrySet().stream()
                .anyMatch(cell -> isNumeric(cell.getKey().column())
                        && DECIMAL_POINT.matcher(cell.getValue()).find());
        Map<SheetColumn, Set<String>> derived = new HashMap<>();
        List<RowEdit> lines = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        long number = 0;
        for (Map.Entry<Integer, Map<Integer, String>> line : byRow.entrySet()) {
            number++;
            Run run = line.getKey() < sheet.runs().size() ? sheet.runs().get(line.getKey()) : null;
            if (run == null
                    && line.getValue().values().stream()
                            .allMatch(text -> Names.trim(text).isEmpty())) {
                continue;
            }
            Message name =
                    run != null ? run.message() : Message.of("edit.newLine").with("number", number);
            if (run == null && !Catalogue.IMPORTABLE.contains(sheet.listing().sheet())) {
                throw new Refusal(Message.of("edit.noNewRows"));
            }
            List<RowEdit.Cell> cells = new ArrayList<>();
            line.getValue().forEach((index, text) -> {
                SheetColumn column =
                        index < sheet.columns().size() ? sheet.columns().get(index) : null;
                if (column != null && column.declared() != null) {
                    if (column.isNumeric()
                            && !hasPoint
                            && EITHER_COMMA.matcher(text).matches()) {
                        problems.add(at(List.of(name, column.heading()), "bad.comma", text));
                    }
                    column.holding(text).ifPresent(cells::add);
                } else if (!Names.trim(text).isEmpty()
                        && (column == null
                                || !derived.computeIfAbsent(column, this::shownIn)
                                        .contains(text))) {
                    problems.add(
                            column == null
                                    ? at(List.of(name), "edit.pastLastColumn", text)
                                    : at(List.of(name, column.heading()), "edit.onDerived", text));
                }
            });
            lines.add(new RowEdit(
                    run == null ? List.of() : run.rows().stream().map(Row::key).toList(), name, cells));
        }
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
        return lines;
    }

    private boolean isNumeric(int column) {
        return column < sheet.columns().size() && sheet.columns().get(column).isNumeric();
    }

    /** A copied row brings these with it, and they are passed over. Anything else there is a block out of place. */
    private Set<String> shownIn(SheetColumn column) {
        return Stream.concat(
                        Stream.of(Basis.values()).map(shell::word),
                        sheet.listing().runs().stream().map(run -> column.text(run, shell.texts())))
                .collect(toSet());
    }

    private static Problem at(List<?> place, String cause, String text) {
        return new Problem(
                null,
                Message.of("text.located")
                        .with("place", Message.joining(place))
                        .with("cause", Message.of(cause).with("value", StringUtils.abbreviate(text, MOST_QUOTED))));
    }
}
