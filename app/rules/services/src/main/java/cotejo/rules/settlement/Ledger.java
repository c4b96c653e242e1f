package cotejo.rules.settlement;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One service's month before rounding: what is owed directly to or by participants, and what consumers share. */
final class Ledger {
    private final YearMonth month;
    private final Map<Key, Account> accounts = new HashMap<>();
    private final List<Quantity> unassigned = new ArrayList<>();
    private final Map<Concept, Set<Message>> caveats = new EnumMap<>(Concept.class);
    private final Service service;
    private final List<Sheet> lacking = new ArrayList<>();
    private @Nullable Coverage coverage;

    private record Key(ParticipantCode participant, Concept concept) {}

    Ledger(Service service, YearMonth month) {
        this.service = service;
        this.month = month;
    }

    Service service() {
        return service;
    }

    /** An amount that is not computable makes its line so. */
    void post(Posting posting) {
        if (posting.amount().value() != 0) {
            account(posting).add(posting);
        }
    }

    /** For an amount that is not computable: its line goes without it, and says so. */
    void leaveOut(Posting posting) {
        account(posting).leaveOut(posting);
    }

    void postOrLeaveOut(Posting posting) {
        if (posting.amount().isKnown()) {
            post(posting);
        } else {
            leaveOut(posting);
        }
    }

    void share(
            ParticipantCode consumer, Concept concept, Clause clause, Figure charge, Supplier<List<Posting>> detail) {
        account(consumer, concept, clause).share(charge, detail);
    }

    /** Money whose other side is not known, signed as a line would be. It keeps the odd cents from being fitted to it. */
    void unassigned(Quantity amount) {
        unassigned.add(amount);
    }

    List<Quantity> unassigned() {
        return unassigned;
    }

    /** Marks every line of some concepts as lacking a part. */
    void caveat(Message reason, Concept... concepts) {
        Stream.of(concepts)
                .forEach(concept -> caveats.computeIfAbsent(concept, absent -> new LinkedHashSet<>())
                        .add(reason));
    }

    /** The days of the month for which the service has data. */
    void covers(long days) {
        coverage = new Coverage((int) days, month.lengthOfMonth());
    }

    Optional<Coverage> coverage() {
        return Optional.ofNullable(coverage);
    }

    void lacks(Sheet sheet) {
        lacking.add(sheet);
    }

    /** The sheets without which the service has no lines in the statement. */
    List<Sheet> lacking() {
        return lacking;
    }

    boolean isEmpty() {
        return accounts.isEmpty() && unassigned.isEmpty();
    }

    /** With those of which nothing is known but that a part is missing. A service that lacks inputs cannot sum to zero, and is only rounded. */
    List<Cents.Line> lines() {
        List<Account> sorted = accounts.values().stream()
                .sorted(Comparator.comparing(Account::participant).thenComparing(Account::concept))
                .toList();
        return new Cents(month, caveats, coverage)
                .round(sorted, lacking.isEmpty() ? Figure.sum(unassigned).value() : Double.NaN);
    }

    List<Posting> postingsOf(ParticipantCode participant) {
        return Stream.of(Concept.values())
                .map(concept -> accounts.get(new Key(participant, concept)))
                .filter(Objects::nonNull)
                .flatMap(Account::postings)
                .toList();
    }

    private Account account(Posting posting) {
        return account(
                posting.participant(), posting.concept(), posting.occasion().clause());
    }

    private Account account(ParticipantCode participant, Concept concept, Clause clause) {
        return accounts.computeIfAbsent(
                new Key(participant, concept), absent -> new Account(month, participant, concept, clause));
    }
}
