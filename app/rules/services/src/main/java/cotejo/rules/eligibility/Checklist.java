package cotejo.rules.eligibility;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Compliance;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.List;

/** Collects the checks of one subject under one clause. */
final class Checklist {
    private static final Term RESULT = Term.of("column.resultado");

    private final String subject;
    private final List<Check> checks = new ArrayList<>();
    private Clause clause;

    Checklist(Object subject, Rule rule) {
        this.subject = subject.toString();
        this.clause = rule.clause();
    }

    /** For the checks that follow. */
    void under(Rule rule) {
        clause = rule.clause();
    }

    void atLeast(Requirement requirement, Quantity value, Figure limit) {
        compare(requirement, value, limit, "why.atLeast", !limit.exceeds(value));
    }

    void atMost(Requirement requirement, Quantity value, Figure limit) {
        compare(requirement, value, limit, "why.atMost", !value.exceeds(limit));
    }

    void under(Requirement requirement, Quantity value, Figure limit) {
        compare(requirement, value, limit, "why.under", limit.exceeds(value));
    }

    void holds(Requirement requirement, Row row, Column<Boolean> column) {
        Fact fact = row.fact(column);
        add(
                requirement,
                row.find(column).map(Checklist::of).orElse(Compliance.UNKNOWN),
                Message.of("text.located").with("place", column.term()).with("cause", fact.value()),
                fact);
    }

    void add(Requirement requirement, Compliance result, Message reason, Step... evidence) {
        checks.add(new Check(
                subject,
                requirement,
                result,
                new Decision(RESULT, List.of(subject, requirement), result, clause, reason, List.of(evidence))));
    }

    List<Check> checks() {
        return checks;
    }

    static Compliance of(boolean met) {
        return met ? Compliance.MET : Compliance.NOT_MET;
    }

    private void compare(Requirement requirement, Quantity value, Figure limit, String key, boolean met) {
        Step[] evidence = limit instanceof Quantity derived ? new Step[] {value, derived} : new Step[] {value};
        if (!value.isKnown() || !limit.isKnown()) {
            add(requirement, Compliance.UNKNOWN, (value.isKnown() ? (Quantity) limit : value).whyUnknown(), evidence);
        } else {
            add(
                    requirement,
                    of(met),
                    Message.of(key)
                            .with("name", value.term().measure().after(value.term()))
                            .with("value", value.value())
                            .with("limit", limit.value()),
                    evidence);
        }
    }
}
