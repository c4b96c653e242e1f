package cotejo.desktop.data;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.cases.Now;
import cotejo.desktop.session.Session;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowEdit;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What has been typed and is not in the case: it waits for its turn, or it was refused. The user does not wait, so a row may
 * have had its key changed by an earlier edit by the time that a later one reaches it.
 */
final class Typing {
    private final Session session;
    private final Runnable onChanged;
    private final List<Sent> waiting = new ArrayList<>();
    private final Map<Address, Draft> drafts = new LinkedHashMap<>();

    /** Those that are in the case, but not yet in its listing. */
    private final List<Draft> stored = new ArrayList<>();

    /** A cell, by the key of the first row of its line. */
    record Address(Sheet sheet, RowKey row, String column) {}

    /** It has no {@code problems} while it waits. */
    record Draft(String text, List<Problem> problems) {
        boolean isRefused() {
            return !problems.isEmpty();
        }
    }

    private static final class Sent {
        private final Sheet sheet;
        private volatile Edits.@Nullable Written written;

        Sent(Sheet sheet) {
            this.sheet = sheet;
        }

        RowKey follow(Sheet of, RowKey key) {
            Edits.Written done = written;
            return done != null && of == sheet ? done.moved().getOrDefault(key, key) : key;
        }
    }

    Typing(Session session, Runnable onChanged) {
        this.session = session;
        this.onChanged = onChanged;
    }

    Optional<Draft> draftAt(Address cell) {
        return Optional.ofNullable(drafts.get(cell));
    }

    /** Oldest first. */
    Map<Address, Draft> refused() {
        Map<Address, Draft> refused = new LinkedHashMap<>(drafts);
        refused.values().removeIf(draft -> !draft.isRefused());
        return refused;
    }

    void discard(Address cell) {
        if (draftAt(cell).filter(Draft::isRefused).isPresent()) {
            drafts.remove(cell);
            onChanged.run();
        }
    }

    void discardRefused() {
        drafts.values().removeIf(Draft::isRefused);
        onChanged.run();
    }

    /** While the inputs of an edit that has just been stored are being listed: the key that it left a row with. */
    RowKey follow(Sheet sheet, RowKey key) {
        return waiting.isEmpty() ? key : waiting.get(0).follow(sheet, key);
    }

    boolean isWaiting() {
        return !waiting.isEmpty();
    }

    /** Whether the edit that has just been stored left every row in its place, and another is about to be stored. */
    boolean canListLater() {
        Edits.Written done = waiting.size() > 1 ? waiting.get(0).written : null;
        return done != null && done.moved().isEmpty() && done.added().isEmpty();
    }

    /** For when the listing has caught up. */
    void forgetStored() {
        stored.forEach(draft -> drafts.values().removeIf(each -> isSame(each, draft)));
        stored.clear();
    }

    /** One cell. It shows its text until that is stored, and goes on showing it if it is refused. */
    void type(Address cell, RowEdit line, String text, Consumer<Refusal> onRefused) {
        Draft draft = new Draft(text, List.of());
        drafts.remove(cell);
        drafts.put(cell, draft);
        write(cell.sheet(), List.of(line), written -> stored.add(draft), refusal -> {
            drafts.replaceAll((address, each) -> isSame(each, draft) ? new Draft(text, refusal.problems()) : each);
            onRefused.accept(refusal);
        });
        onChanged.run();
    }

    /** As one edit, or not at all. */
    void write(Sheet sheet, List<RowEdit> lines, Consumer<Edits.Written> onStored, Consumer<Refusal> onRefused) {
        List<Sent> earlier = List.copyOf(waiting);
        Sent sent = new Sent(sheet);
        waiting.add(sent);
        session.type(
                snapshot -> {
                    Edits.Written written = new Edits(snapshot, Now.time())
                            .write(
                                    sheet,
                                    lines.stream()
                                            .map(line -> new RowEdit(
                                                    after(earlier, sheet, line.keys()), line.name(), line.cells()))
                                            .toList());
                    sent.written = written;
                    return written.change();
                },
                () -> {
                    waiting.remove(sent);
                    moveDrafts(sent);
                    onStored.accept(requireNonNull(sent.written));
                    onChanged.run();
                },
                refusal -> {
                    waiting.remove(sent);
                    onRefused.accept(refusal);
                    onChanged.run();
                });
    }

    /** Rows of one sheet, as one edit. */
    void remove(List<Row> rows, Runnable onDone, Consumer<Refusal> onRefused) {
        List<Sent> earlier = List.copyOf(waiting);
        Sheet sheet = rows.get(0).sheet();
        List<RowKey> keys = rows.stream().map(Row::key).toList();
        session.edit(
                snapshot -> {
                    List<Row> current = new ArrayList<>();
                    for (RowKey key : after(earlier, sheet, keys)) {
                        current.add(
                                snapshot.find(sheet, key).orElseThrow(() -> new Refusal(Message.of("bad.rowGone"))));
                    }
                    return Change.removing(current);
                },
                onDone,
                onRefused);
    }

    /** The same text may have been typed in the cell again. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(Draft one, Draft other) {
        return one == other;
    }

    private static List<RowKey> after(List<Sent> earlier, Sheet sheet, List<RowKey> shown) {
        List<RowKey> keys = new ArrayList<>(shown);
        earlier.forEach(sent -> keys.replaceAll(key -> sent.follow(sheet, key)));
        return keys;
    }

    private void moveDrafts(Sent sent) {
        Map<Address, Draft> before = new LinkedHashMap<>(drafts);
        drafts.clear();
        before.forEach((cell, draft) ->
                drafts.put(new Address(cell.sheet(), sent.follow(cell.sheet(), cell.row()), cell.column()), draft));
    }
}
