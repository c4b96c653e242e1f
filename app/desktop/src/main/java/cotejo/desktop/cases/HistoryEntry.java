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
import java.util.ArrayList;
import java.util.List;

/** One revision of a case, as its history lists it. */
public record HistoryEntry(Revision revision, Message detail) {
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
                            .collect(joining(" "))));

    private static final int MOST_NAMED = 8;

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

    private static Message describe(Change edit) {
        List<Row> rows = edit.put().isEmpty() ? edit.removed() : edit.put();
        return Message.of(edit.put().isEmpty() ? "history.removed" : "history.written")
                .with("sheet", rows.isEmpty() ? "" : rows.get(0).sheet().name())
                .with(
                        "rows",
                        rows.size() > MOST_NAMED ? Message.of("history.many").with("count", (long) rows.size()) : rows);
    }
}
