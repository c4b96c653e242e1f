package cotejo.desktop.session;

import cotejo.desktop.cases.HistoryEntry;
import java.util.List;

/** What the window shows of its case. {@code unsavedWork}: a draft holds more than the files that it was opened from. */
public record CaseState(
        String name,
        boolean draft,
        boolean unsavedWork,
        List<HistoryEntry> history,
        boolean canUndo,
        boolean canRedo) {}
