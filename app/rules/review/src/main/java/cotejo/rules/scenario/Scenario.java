package cotejo.rules.scenario;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.fastreserve.RraText;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Scenarios;
import cotejo.rules.inputs.Settings;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Choice;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A named set of overrides. Applying it gives a new snapshot, and never alters the base. */
public record Scenario(String name, Message message, Step overrides) implements Worded {
    /** What a scenario does to a snapshot. */
    public interface Step {
        Snapshot apply(Snapshot base) throws Refusal;
    }

    /** The case's own, then each text of the fast reserve and each reading that is not the one in force on {@code day}. */
    public static List<Scenario> available(Snapshot snapshot, LocalDate day) {
        List<Scenario> all = new ArrayList<>();
        snapshot.rows(Scenarios.SHEET).stream()
                .collect(groupingBy(row -> row.get(Scenarios.NAME), TreeMap::new, Collectors.toList()))
                .forEach((name, rows) -> all.add(new Scenario(
                        name, Message.joining(List.of(name)), base -> StoredOverride.applyAll(rows, base))));
        all.add(new Scenario(
                "texto_2013", Message.of("scenario.text2013"), base -> Overrides.text(base, RraText.OF_2013)));
        all.add(new Scenario(
                "texto_2021", Message.of("scenario.text2021"), base -> Overrides.text(base, RraText.OF_2021)));
        Settings settings = new Settings(snapshot);
        for (Parameter<?> parameter : Parameter.ALL) {
            parameter.declaration().type().options().stream()
                    .filter(option -> !option.equals(
                            ValueType.plain(settings.on(parameter, day).value())))
                    .forEach(option -> all.add(setting(parameter, option)));
        }
        return all;
    }

    /** {@code value} is checked when the scenario is applied. */
    public static Scenario setting(Parameter<?> parameter, String value) {
        String name = parameter.name() + "=" + value;
        Object shown = parameter.declaration().type().options().contains(value) ? (Choice) () -> value : value;
        return new Scenario(
                name,
                Message.of("text.located")
                        .with("place", parameter.declaration().term())
                        .with("cause", shown),
                base -> {
                    try {
                        return Overrides.parameter(
                                base,
                                parameter,
                                ValueType.plain(parameter.declaration().parse(value)));
                    } catch (BadValue e) {
                        throw new Refusal(
                                Message.of("text.located").with("place", name).with("cause", e.reason()));
                    }
                });
    }

    public Scenario and(Scenario other) {
        return new Scenario(
                name + " " + other.name,
                Message.joining(List.of(this, other)),
                base -> other.overrides.apply(overrides.apply(base)));
    }

    public Review review(Review base) throws Refusal {
        return new Review(overrides.apply(base.snapshot()), base.span());
    }
}
