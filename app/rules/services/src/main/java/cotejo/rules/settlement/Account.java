package cotejo.rules.settlement;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.ParticipantCode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one participant has under one concept in a month, before rounding. */
final class Account {
    private static final Term TOTAL = new Term("term.monthTotal", Measure.USD);
    private static final Term RECEIVED = new Term("column.recibido_usd", Measure.USD);
    private static final Term DIRECT = new Term("term.directCharges", Measure.USD);
    private static final Term SHARED = new Term("term.sharedCharges", Measure.USD);

    private final YearMonth month;
    private final ParticipantCode participant;
    private final Concept concept;
    private final List<Posting> credits = new ArrayList<>();
    private final List<Posting> debits = new ArrayList<>();
    private final List<Posting> leftOut = new ArrayList<>();
    private final Clause clause;
    private @Nullable Figure share;
    private Supplier<List<Posting>> shareDetail = List::of;

    Account(YearMonth month, ParticipantCode participant, Concept concept, Clause clause) {
        this.month = month;
        this.participant = participant;
        this.concept = concept; // A line that gathers several causes cites the clause that holds them all.
        this.clause = concept == Concept.FORCED_CHARGE ? Rule.FORCED_REMAINDER.clause() : clause;
    }

    void add(Posting posting) {
        (posting.received() ? credits : debits).add(posting);
    }

    void leaveOut(Posting posting) {
        leftOut.add(posting);
    }

    void share(Figure charge, Supplier<List<Posting>> detail) {
        if (charge.value() != 0) {
            share = charge;
            shareDetail = detail;
        }
    }

    ParticipantCode participant() {
        return participant;
    }

    Concept concept() {
        return concept;
    }

    Clause clause() {
        return clause;
    }

    boolean isShared() {
        return share != null;
    }

    List<Posting> leftOut() {
        return leftOut;
    }

    Stream<Posting> postings() {
        return Stream.of(credits, debits, leftOut, shareDetail.get()).flatMap(List::stream);
    }

    /** Positive if it is received. */
    Figure exact() {
        boolean mixed = (credits.isEmpty() ? 0 : 1) + (debits.isEmpty() ? 0 : 1) + (share == null ? 0 : 1) > 1;
        Figure exact = credits.isEmpty() ? null : named(Figure.sum(credits, Posting::amount), mixed ? RECEIVED : TOTAL);
        if (!debits.isEmpty()) {
            exact = less(exact, named(Figure.sum(debits, Posting::amount), mixed ? DIRECT : TOTAL));
        }
        if (share != null) {
            exact = less(exact, named(share, mixed ? SHARED : TOTAL));
        }
        return exact == null ? Figure.of(0) : exact;
    }

    private Quantity named(Figure figure, Term term) {
        return figure.named(term, participant, concept, month);
    }

    private static Figure less(@Nullable Figure soFar, Quantity charge) {
        return soFar == null ? charge.negated() : soFar.minus(charge);
    }
}
