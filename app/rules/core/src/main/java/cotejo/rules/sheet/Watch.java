package cotejo.rules.sheet;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Notes which sheets are read through one view of a snapshot. */
public final class Watch {
    private final Set<String> sheets = ConcurrentHashMap.newKeySet();
    private volatile boolean everything;

    /** The same snapshot, with the rows that it has in hand. */
    public Snapshot over(Snapshot snapshot) {
        return snapshot.telling((about, sheet, scope) -> {
            if (about == Questions.About.EVERYTHING) {
                everything = true;
            } else if (!sheets.contains(sheet)) {
                sheets.add(sheet);
            }
        });
    }

    /** Whether it has seen one of these read. It does not follow which publications the case has. */
    public boolean sawAny(Set<Sheet> some) {
        return some.stream().anyMatch(sheet -> everything || sheets.contains(sheet.name()));
    }
}
