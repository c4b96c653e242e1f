package cotejo.desktop.cases;

import cotejo.rules.sheet.Difference;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.workbooks.Import;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** An import set against its case: what it would change, and the rows that an earlier file of its name had and it lacks. */
public record ImportPlan(Import read, Difference difference, List<Row> leftBehind) {
    /** With {@code replace}, the rows left behind are removed as part of the import. */
    public static ImportPlan of(Import read, Snapshot base, boolean replace) {
        List<Row> leftBehind = read.leftBehind(base);
        Import planned = replace ? read.removing(leftBehind) : read;
        return new ImportPlan(planned, Difference.of(base, planned.change()), replace ? List.of() : leftBehind);
    }

    /** The counts by sheet, then up to {@code most} changed values. */
    public List<Message> preview(long most) {
        List<Message> lines = new ArrayList<>(difference.summary());
        Iterator<Message> details = difference.details().iterator();
        for (long shown = 0; shown < most && details.hasNext(); shown++) {
            lines.add(details.next());
        }
        if (details.hasNext()) {
            lines.add(Message.of("import.moreChanges"));
        }
        return lines;
    }

    public Message leftBehindNotice() {
        return Message.of("import.leftBehind")
                .with("count", (double) leftBehind.size())
                .with(
                        "rows",
                        leftBehind.stream()
                                .map(row -> Message.joining(List.of(row.sheet().name(), row)))
                                .toList());
    }
}
