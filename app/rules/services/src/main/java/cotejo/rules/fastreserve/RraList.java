package cotejo.rules.fastreserve;

import static java.util.Objects.requireNonNull;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.NormText;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.RraStates;
import cotejo.rules.market.RraState;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** NCC-8 A.8.3.5 to A.8.3.11: fills one day's need down the list, then works out pay and penalties. */
final class RraList {
    private static final Term ASSIGNED = new Term("column.asignada_kw", Measure.KW);
    private static final Term SELECTED = new Term("term.selected", Measure.KW);
    private static final Term COVERED = new Term("term.covered", Measure.KW);
    private static final Term SHORTFALL = new Term("column.faltante_kw", Measure.KW);
    private static final Term PAYMENT = new Term("column.pago_usd", Measure.USD);
    private static final Term PENALTY = new Term("column.multa_usd", Measure.USD);
    private static final Term MONTH_DAYS = new Term("term.monthDays", Measure.DAYS);
    private static final Term POSITION = Term.of("column.posicion");

    /** The amendment left the clauses on pay as they were. */
    private static final Clause PAID_IF = NormText.NCC8_2013.clause("A.8.3.7");

    private static final Clause PAY = NormText.NCC8_2013.clause("A.8.3.8");

    private static final Comparator<RraBid> ORDER = Comparator.comparing((RraBid bid) -> !bid.isFavoured())
            .thenComparingDouble(bid -> Decimals.orderKey(bid.factor().value()))
            .thenComparingDouble(bid -> bid.price().value())
            .thenComparing(bid -> bid.unit().code());

    private final LocalDate day;
    private final RraText text;
    private final Quantity need;
    private final Quantity referencePrice;
    private final Map<UnitCode, Row> states;
    private final Quantity monthDays;

    private final @Nullable Function<UnitCode, Quantity> given;

    /** {@code given} is each unit's power where it cannot be found by filling the need. */
    RraList(
            LocalDate day,
            RraText text,
            Quantity need,
            Quantity referencePrice,
            Map<UnitCode, Row> states,
            @Nullable Function<UnitCode, Quantity> given) {
        this.given = given;
        this.day = day;
        this.text = text;
        this.need = need;
        this.referencePrice = referencePrice;
        this.states = states;
        this.monthDays = Figure.of(day.lengthOfMonth()).named(MONTH_DAYS, YearMonth.from(day));
    }

    RraDay settle(List<RraBid> bids) {
        List<RraBid> listed = bids.stream()
                .filter(bid -> bid.rejection().isEmpty())
                .sorted(ORDER)
                .toList();
        Message disorder = listed.stream()
                .map(RraBid::factor)
                .filter(factor -> !factor.isKnown())
                .findFirst()
                .map(Quantity::whyUnknown)
                .orElse(null);
        List<Quantity> selected = fill(listed, SELECTED, EnumSet.of(RraState.UNAVAILABLE), disorder);
        List<Quantity> assigned =
                fill(listed, ASSIGNED, EnumSet.of(RraState.UNAVAILABLE, RraState.DEFAULTED), disorder);
        List<RraEntry> entries = new ArrayList<>();
        for (int index = 0; index < listed.size(); index++) {
            RraBid bid = listed.get(index);
            Step ranking = disorder != null ? Quantity.missing(POSITION, about(bid), disorder) : ranking(bid, index);
            Quantity payment = payment(bid, selected.get(index), assigned.get(index));
            entries.add(
                    entry(bid, ranking, bid.factor(), assigned.get(index), payment, penalty(bid, selected.get(index))));
        }
        bids.stream()
                .filter(bid -> bid.rejection().isPresent())
                .map(this::rejected)
                .forEach(entries::add);
        Quantity total = Figure.sum(assigned).named(ASSIGNED, day);
        return new RraDay(
                day,
                List.copyOf(entries),
                need,
                total,
                (need.exceeds(total) || !total.isKnown() || !need.isKnown() ? need.minus(total) : Figure.of(0))
                        .as(SHORTFALL, text.clause("A.8.3.10"), day),
                Figure.sum(entries, RraEntry::payment).as(PAYMENT, PAY, day),
                Figure.sum(entries, RraEntry::penalty).as(PENALTY, text.clause("A.8.3.11"), day));
    }

    private List<Quantity> fill(List<RraBid> listed, Term term, Set<RraState> passedOver, @Nullable Message disorder) {
        Clause clause = text.clause("A.8.3.10");
        List<Quantity> amounts = new ArrayList<>();
        for (RraBid bid : listed) {
            UnitCode unit = bid.unit().code();
            Quantity covered = Figure.sum(List.copyOf(amounts)).named(COVERED, unit, day);
            if (passedOver.contains(stateOf(bid))) {
                amounts.add(
                        Figure.of(0).as(term, clause, unit, day).because(Message.of("why.passedOver"), stateFact(bid)));
            } else if (given != null) {
                amounts.add(given.apply(unit));
            } else if (disorder != null) {
                amounts.add(Quantity.missing(term, about(bid), disorder));
            } else if (need.isKnown() && covered.isKnown() && !need.exceeds(covered)) {
                amounts.add(
                        Figure.of(0).as(term, clause, unit, day).because(Message.of("why.needCovered"), need, covered));
            } else {
                amounts.add(bid.admittedPower().min(need.minus(covered)).as(term, clause, unit, day));
            }
        }
        return amounts;
    }

    private Quantity payment(RraBid bid, Quantity selected, Quantity assigned) {
        RraState state = stateOf(bid);
        if (state == RraState.PARTIAL || state == RraState.DISPATCHED) {
            return Figure.of(0)
                    .as(PAYMENT, PAID_IF, bid.unit().code(), day)
                    .because(
                            Message.of(state == RraState.PARTIAL ? "why.partlyAvailable" : "why.dispatched"),
                            stateFact(bid));
        }
        Derived payment = bid.price()
                .over(monthDays)
                .times(assigned)
                .as(PAYMENT, PAY, bid.unit().code(), day);
        return assigned.exceeds(selected) ? payment.because(Message.of("why.replacement")) : payment;
    }

    private Quantity penalty(RraBid bid, Quantity selected) {
        Clause clause = text.clause("A.8.3.11");
        return stateOf(bid) == RraState.DEFAULTED
                ? text.penaltyPrice(bid.price(), referencePrice)
                        .over(monthDays)
                        .times(selected)
                        .as(PENALTY, clause, bid.unit().code(), day)
                        .because(Message.of("why.penalty"), stateFact(bid))
                : Figure.of(0).as(PENALTY, clause, bid.unit().code(), day).because(Message.of("why.noDefault"));
    }

    private Step ranking(RraBid bid, int before) {
        Message reason = Message.of(bid.isFavoured() ? "why.existingContractFirst" : "why.rraPosition")
                .with("before", before);
        return new Decision(
                POSITION, about(bid), before + 1, text.clause("A.8.3.5"), reason, List.of(bid.factor(), bid.verdict()));
    }

    private RraEntry rejected(RraBid bid) {
        Decision verdict = bid.verdict();
        Function<Term, Quantity> nothing = term -> Figure.of(0)
                .as(term, verdict.basis(), bid.unit().code(), day)
                .because(Message.of("why.rejected"), verdict);
        return entry(
                bid,
                verdict,
                Quantity.missing(RraBid.FACTOR, about(bid), verdict.reason()),
                nothing.apply(ASSIGNED),
                nothing.apply(PAYMENT),
                nothing.apply(PENALTY));
    }

    private RraEntry entry(
            RraBid bid, Step ranking, Quantity factor, Quantity assigned, Quantity payment, Quantity penalty) {
        return new RraEntry(
                day,
                bid.unit(),
                bid.verdict(),
                ranking,
                factor,
                bid.power(),
                bid.price(),
                bid.minutes(),
                assigned,
                payment,
                penalty,
                stateOf(bid));
    }

    private @Nullable RraState stateOf(RraBid bid) {
        Row row = states.get(bid.unit().code());
        return row == null ? null : row.get(RraStates.STATE);
    }

    private Step stateFact(RraBid bid) {
        return requireNonNull(states.get(bid.unit().code())).fact(RraStates.STATE);
    }

    private List<?> about(RraBid bid) {
        return List.of(bid.unit().code(), day);
    }
}
