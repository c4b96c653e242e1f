package cotejo.rules.inputs;

import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Quantity;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;

/** The parameters in force on each day: the case's own, else the defaults. */
public final class Settings {
    private static final Origin CALENDAR_YEARS = new Origin.ByDefault(Message.of("source.cutOff"), true);

    private final DatedRows rows;

    public Settings(Snapshot snapshot) {
        this.rows = new DatedRows(snapshot, Parameters.SHEET);
    }

    public <T> Setting<T> on(Parameter<T> parameter, LocalDate day) {
        Defaults.Entry entry = rows.on(day, parameter.name())
                .map(row -> new Defaults.Entry(
                        row.get(Parameters.VALUE), row.origin(Parameters.VALUE).orElseThrow()))
                .or(() -> Defaults.on(parameter.name(), day))
                .orElseGet(() -> defaultCutOff(day));
        try {
            return new Setting<>(
                    parameter.declaration().term(), parameter.declaration().parse(entry.value()), entry.origin());
        } catch (BadValue e) {
            throw new IllegalStateException("Values are checked before they enter a case: " + parameter.name(), e);
        }
    }

    public Quantity figure(Parameter<Double> parameter, LocalDate day) {
        Setting<Double> setting = on(parameter, day);
        return Quantity.read(setting.term(), List.of(), setting.value(), setting.origin());
    }

    /** The one default that is not fixed data: it moves with the seasonal year. */
    private static Defaults.Entry defaultCutOff(LocalDate day) {
        return new Defaults.Entry(
                LocalDate.of(Span.SeasonalYear.containing(day).year() - 1, 12, 31)
                        .toString(),
                CALENDAR_YEARS);
    }
}
