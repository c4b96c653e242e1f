package cotejo.rules.scenario;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.inputs.Scenarios;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.ChoiceList;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Choice;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One row of {@code Escenarios}. One that would change nothing is refused, so that a slip is not read as "no effect". */
record StoredOverride(Row row) {
    static Snapshot applyAll(List<Row> rows, Snapshot base) throws Refusal {
        Snapshot changed = base;
        for (Row row : rows) {
            changed = new StoredOverride(row).apply(changed);
        }
        return changed;
    }

    private Snapshot apply(Snapshot base) throws Refusal {
        Sheet sheet = Sheets.named(row.get(Scenarios.TARGET))
                .orElseThrow(() -> refuse(
                        Scenarios.TARGET, Message.of("bad.noSuchSheet").with("value", row.get(Scenarios.TARGET))));
        Column<?> edited = row.given(Scenarios.VALUE).isPresent() ? Scenarios.VALUE : Scenarios.FACTOR;
        Origin origin = row.origin(edited).orElseGet(Origin.Supposed::new);
        try {
            if (sheet == Parameters.SHEET && !row.get(Scenarios.REMOVE)) {
                return setParameter(base, origin);
            }
            List<Row> chosen = base.rows(sheet).stream().filter(this::selects).toList();
            if (chosen.isEmpty()) {
                throw refuse(
                        Scenarios.KEY,
                        Message.of("bad.noRowMatches")
                                .with("sheet", sheet.name())
                                .with("key", row.fact(Scenarios.KEY).value()));
            }
            if (row.get(Scenarios.REMOVE)) {
                return base.with(Change.removing(chosen));
            }
            List<Column<?>> open = sheet.columns().stream()
                    .filter(each -> !sheet.key().contains(each))
                    .toList();
            Column<?> column = open.stream()
                    .filter(each -> each.answersTo(row.find(Scenarios.COLUMN).orElse("")))
                    .findFirst()
                    .or(() -> new Vocabulary<Column<?>>(open, Column::wordings)
                            .find(row.find(Scenarios.COLUMN).orElse("")))
                    .orElseThrow(() -> refuse(
                            Scenarios.COLUMN,
                            Message.of("bad.choice")
                                    .with("value", row.fact(Scenarios.COLUMN).value())
                                    .with(
                                            "options",
                                            Message.joining(open.stream()
                                                    .map(Column::term)
                                                    .toList()))));
            List<Row> changed = new ArrayList<>();
            for (Row each : chosen) {
                changed.add(checked(change(each, column, origin), column));
            }
            return base.with(Change.putting(changed));
        } catch (BadValue e) {
            throw refuse(edited, e.reason());
        }
    }

    private Snapshot setParameter(Snapshot base, Origin origin) throws Refusal, BadValue {
        String name = row.find(Scenarios.KEY).orElse("");
        Parameter<?> parameter = Parameter.called(name)
                .orElseThrow(() ->
                        refuse(Scenarios.KEY, Message.of("bad.noSuchParameter").with("value", name)));
        String value = row.find(Scenarios.VALUE).orElseThrow(() -> new BadValue(Message.of("bad.factorOnText")));
        return Overrides.parameter(
                base, parameter, ValueType.plain(parameter.declaration().parse(value)), origin);
    }

    private Row change(Row target, Column<?> column, Origin origin) throws BadValue {
        ValueType.Kind kind = column.type().kind();
        Optional<String> text = row.find(Scenarios.VALUE);
        if (text.isEmpty()) {
            if (kind != ValueType.Kind.NUMBER && kind != ValueType.Kind.PROFILE) {
                throw new BadValue(Message.of("bad.factorOnText"));
            }
            return Overrides.mapped(target, column, value -> value * row.get(Scenarios.FACTOR), origin);
        } else if (kind == ValueType.Kind.PROFILE) {
            double value = ValueType.NUMBER.parse(text.get());
            return Overrides.mapped(target, column, old -> value, origin);
        }
        return target.toBuilder().set(column, column.parse(text.get()), origin).build();
    }

    private static Row checked(Row changed, Column<?> column) throws BadValue {
        Object value = changed.find(column).orElse(null);
        if (value instanceof Double number) {
            column.limits().check(number);
        }
        for (int period = 0; value instanceof Profile profile && period < profile.size(); period++) {
            column.limits().check(profile.value(period));
        }
        List<Problem> problems = changed.sheet().problemsOf(changed);
        if (!problems.isEmpty()) {
            throw new BadValue(problems.get(0).cause());
        }
        return changed;
    }

    /** Each part of the selector, between slashes, must be one of the row's key values. With none, every row is chosen. */
    private boolean selects(Row target) {
        List<String> key = target.key().values().stream().map(ValueType::plain).toList();
        return row.find(Scenarios.KEY)
                .map(selector -> key.contains(selector)
                        || Stream.of(selector.split("/", -1))
                                .map(Names::trim)
                                .allMatch(part -> key.contains(part) || isListedIn(target, part)))
                .orElse(true);
    }

    private static boolean isListedIn(Row target, String words) {
        return target.key().values().stream()
                .anyMatch(value -> value instanceof Choice choice
                        && new ChoiceList<>(List.of(choice)).find(words).isPresent());
    }

    private Refusal refuse(Column<?> column, Message cause) {
        return new Refusal(List.of(row.problem(
                column, Message.of("text.located").with("place", row).with("cause", cause))));
    }
}
