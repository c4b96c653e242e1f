package cotejo.desktop.cases;

import static java.util.stream.Collectors.joining;

import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import cotejo.store.Revision;
import cotejo.workbooks.Bundle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One revision of a case, as its history lists it. It has {@code values} only if it comes from a {@link ValueLog}. */
public record HistoryEntry(Revision revision, Message detail, List<ValueChange> values) {
    public static final ResultTable<HistoryEntry> TABLE = ResultTable.<HistoryEntry>named("historial")
            .key(Field.integer("numero", entry -> (int) entry.revision().number()))
            .with(Field.label(
                    "fecha", ValueType.Kind.DATE_TIME, entry -> entry.revision().time()))
            .with(Field.text(
                    "tipo",
                    entry -> Message.of(
                            entry.revision().kind() == Revision.Kind.IMPORT ? "history.import" : "history.edit")))
            .with(Field.label(
                    "deshecho", ValueType.Kind.FLAG, entry -> entry.revision().undone()))
            .with(Field.text("detalle", HistoryEntry::detail))
            .with(Field.text(
                    "sha256",
                    entry -> entry.revision().files().stream()
                            .map(FileRecord::sha256)
                            .collect(joining(" "))))
            .with(Field.text("dato", entry -> entry.each(ValueChange::what)))
            .with(Field.text("antes", entry -> entry.each(change -> plain(change.before()))))
            .with(Field.text("despues", entry -> entry.each(change -> plain(change.after()))));

    private static final int MOST_NAMED = 8;

    public HistoryEntry(Revision revision, Message detail) {
        this(revision, detail, List.of());
    }

    /** Typed or pasted. Cells that are pasted with their headings are stored as an import, which keeps the original. */
    public static boolean isEdit(Revision revision) {
        return revision.kind() == Revision.Kind.EDIT
                || (revision.files().size() == 1
                        && Bundle.isPasted(revision.files().get(0).name()));
    }

    /** Without their values, which take reading the case. */
    public static List<HistoryEntry> of(CaseFile file) throws Refusal {
        List<HistoryEntry> entries = new ArrayList<>();
        for (Revision revision : file.history()) {
            Message detail = revision.kind() == Revision.Kind.IMPORT
                    ? Message.joining(List.of(
                            revision.files().stream().map(FileRecord::name).toList()))
                    : describe(file.change(revision.number()));
            entries.add(new HistoryEntry(revision, detail));
        }
        return entries;
    }

    /** One item for each value, so that the columns match. */
    private Message each(Function<ValueChange, Object> part) {
        return Message.joining(values.stream().map(part).toList());
    }

    /** Unrounded, as the commands print every value. */
    private static Object plain(@Nullable Object value) {
        if (value instanceof Message.Parts parts) {
            return parts.items().stream().map(item -> plain(item).toString()).collect(joining("; ", "[", "]"));
        }
        return value == null ? Message.of("text.empty") : ValueType.plain(value);
    }

    private static Message describe(Change edit) {
        List<Row> rows = edit.put().isEmpty() ? edit.removed() : edit.put();
        return Message.of(edit.put().isEmpty() ? "history.removed" : "history.written")
                .with("sheet", rows.isEmpty() ? "" : rows.get(0).sheet().name())
                .with(
                        "rows",
                        rows.size() > MOST_NAMED ? Message.of("history.many").with("count", (long) rows.size()) : rows);
    }
}
