package cotejo.rules.settlement;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.Basis;
import cotejo.rules.market.ParticipantCode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One service's month before rounding: what is owed directly to or by participants, and what consumers share. */
final class Ledger {
    private static final Term TOTAL = new Term("term.monthTotal", Measure.USD);

    private final YearMonth month;
    private final Map<Key, Account> direct = new LinkedHashMap<>();
    private final List<Item> shared = new ArrayList<>();
    private Basis basis = Basis.OWN;

    private record Key(ParticipantCode participant, Concept concept) {}

    private record Account(Clause clause, boolean received, List<Quantity> amounts) {}

    private final Set<Key> incomplete = new HashSet<>();

    /** A line with its exact, signed amount. */
    record Item(ParticipantCode participant, Concept concept, Figure exact, Clause clause, boolean incomplete) {}

    Ledger(YearMonth month) {
        this.month = month;
    }

    void credit(ParticipantCode participant, Concept concept, Clause clause, Quantity amount) {
        post(new Key(participant, concept), clause, true, amount);
    }

    void debit(ParticipantCode participant, Concept concept, Clause clause, Quantity amount) {
        post(new Key(participant, concept), clause, false, amount);
    }

    /** Notes that a line lacks a part for which there is no price. */
    void lacks(ParticipantCode participant, Concept concept) {
        incomplete.add(new Key(participant, concept));
    }

    void share(ParticipantCode consumer, Concept concept, Clause clause, Figure charge, boolean lacksAPart) {
        shared.add(new Item(
                consumer, concept, charge.named(TOTAL, consumer, concept, month).negated(), clause, lacksAPart));
    }

    void restsOnProgramme() {
        basis = Basis.PROGRAMME;
    }

    List<StatementLine> lines() {
        List<Item> items = new ArrayList<>();
        direct.forEach((key, account) -> {
            Quantity total = Figure.sum(account.amounts()).named(TOTAL, key.participant(), key.concept(), month);
            items.add(new Item(
                    key.participant(),
                    key.concept(),
                    account.received() ? total : total.negated(),
                    account.clause(),
                    incomplete.contains(key)));
        });
        return new Cents(month, basis).balance(items, shared);
    }

    private void post(Key key, Clause clause, boolean received, Quantity amount) {
        if (amount.value() != 0) {
            direct.computeIfAbsent(key, absent -> new Account(clause, received, new ArrayList<>()))
                    .amounts()
                    .add(amount);
        }
    }
}
