package cotejo.desktop.widgets;

import cotejo.desktop.session.Results;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/** A panel that shows its table one day at a time. */
public abstract class DayPanel<R> extends Panel<R> {
    private final Stepper<LocalDate> day;
    private final Function<R, LocalDate> dayOf;

    protected DayPanel(Shell shell, String key, ResultTable<R> table, Function<R, LocalDate> dayOf, String... columns) {
        super(shell, key, table, columns);
        this.dayOf = dayOf;
        day = new Stepper<>(shell.texts(), "control.day", this::redraw);
        addSelectors(day);
    }

    /** As {@link #draw}, with the rows of the chosen day. */
    protected abstract List<R> drawDay(Results current, LocalDate chosen, List<R> rows);

    @Override
    protected final List<R> draw(Results current, List<R> rows) {
        day.offer(rows.stream().map(dayOf).distinct().toList());
        return drawDay(
                current,
                day.value(),
                rows.stream()
                        .filter(row -> dayOf.apply(row).equals(day.value()))
                        .toList());
    }

    @Override
    protected final void turnTo(LocalDate date) {
        day.choose(date);
    }
}
