package cotejo.rules.inputs;

import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The parameters in force on each day: the case's own, else the defaults. */
public final class Settings {
    private static final Origin CALENDAR_YEARS = new Origin.ByDefault(Message.of("source.cutOff"), true);

    private final DatedRows rows;
    private final Map<Row, Boolean> usable = new ConcurrentHashMap<>();

    public Settings(Snapshot snapshot) {
        this.rows = new DatedRows(snapshot, Parameters.SHEET);
    }

    /** For a parameter that has a default. */
    public <T> Setting<T> on(Parameter<T> parameter, LocalDate day) {
        return find(parameter, day).orElseThrow();
    }

    public <T> Optional<Setting<T>> find(Parameter<T> parameter, LocalDate day) {
        // A case can hold any text under a name that was not yet a parameter when it was stored.
        return rows.on(day, parameter.name())
                .filter(row -> usable.computeIfAbsent(
                        row, absent -> Parameters.SHEET.problemsOf(row).isEmpty()))
                .map(row -> new Defaults.Entry(
                        row.get(Parameters.VALUE), row.origin(Parameters.VALUE).orElseThrow()))
                .or(() -> parameter == Parameter.AVAILABILITY_CUT_OFF
                        ? Optional.of(defaultCutOff(day))
                        : Defaults.on(parameter.name(), day))
                .map(entry -> parsed(parameter, entry));
    }

    /** Not computable if the parameter has neither a value nor a default. */
    public Quantity figure(Parameter<Double> parameter, LocalDate day) {
        Term term = parameter.declaration().term();
        return find(parameter, day)
                .map(setting -> Quantity.read(term, List.of(), setting.value(), setting.origin()))
                .orElseGet(() -> Quantity.missing(
                        term, List.of(), Message.of("gap.parameter").with("name", parameter.captioned())));
    }

    private static <T> Setting<T> parsed(Parameter<T> parameter, Defaults.Entry entry) {
        try {
            return new Setting<>(
                    parameter.declaration().term(), parameter.declaration().parse(entry.value()), entry.origin());
        } catch (BadValue e) {
            throw new IllegalStateException("Values are checked before they enter a case: " + parameter.name(), e);
        }
    }

    /** The one default that is not fixed data: it moves with the seasonal year. */
    private static Defaults.Entry defaultCutOff(LocalDate day) {
        return new Defaults.Entry(
                LocalDate.of(Span.SeasonalYear.containing(day).year() - 1, 12, 31)
                        .toString(),
                CALENDAR_YEARS);
    }
}
