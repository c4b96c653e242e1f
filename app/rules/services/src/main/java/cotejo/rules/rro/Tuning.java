package cotejo.rules.rro;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.TuningTests;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.RroReason;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** NCC-8 A.8.1.2.4 and A.8.1.2.5: the extra margin that a tuning test needs, and its charge when only part is supplied. */
public final class Tuning {
    private static final Term REQUIRED = new Term("column.exigida_mw", Measure.MW);
    private static final Term ASSIGNED = new Term("column.margen_mw", Measure.MW);
    private static final Term PAID = new Term("column.pago_usd", Measure.USD);
    private static final Term CHARGE = new Term("column.cargo_usd", Measure.USD);
    private static final Term SURPLUS = new Term("column.excedente_usd", Measure.USD);
    private static final Term BLOCK = new Term("term.marginValued", Measure.USD);
    private static final FindingKind PARTIAL =
            FindingKind.note("rro_sintonizacion_parcial", Severity.NOTICE, TuningHour.TABLE.name());
    private static final FindingKind EXCESS =
            new FindingKind("rro_sintonizacion_excesiva", Severity.MEDIUM, TuningHour.TABLE.name());
    private static final FindingKind NOT_COMPUTABLE =
            FindingKind.note("rro_sintonizacion_no_calculable", Severity.HIGH, TuningHour.TABLE.name());

    private final Market market;
    private final Rro rro;
    private final UnpaidHours unpaid;
    private final Findings findings = new Findings();

    private Tuning(Market market, Rro rro) {
        this.market = market;
        this.rro = rro;
        this.unpaid = new UnpaidHours(market);
    }

    /** {@code rro} must cover the span. */
    public static Outcome<TuningHour> compute(Market market, Span span, Rro rro) {
        Tuning rule = new Tuning(market, rro);
        SortedMap<MarketHour, SortedMap<ParticipantCode, List<Row>>> tests = new TreeMap<>();
        for (Row test : market.snapshot().rows(TuningTests.SHEET)) {
            Common.hoursOf(test).stream()
                    .filter(hour -> span.contains(hour.day()))
                    .forEach(hour -> tests.computeIfAbsent(hour, absent -> new TreeMap<>())
                            .computeIfAbsent(
                                    market.fleet().ownerOf(test.get(Units.UNIT), hour.day()),
                                    absent -> new ArrayList<>())
                            .add(test));
        }
        List<TuningHour> hours = new ArrayList<>();
        tests.forEach((hour, byTester) -> byTester.forEach((tester, own) -> hours.add(rule.settle(hour, tester, own))));
        return rule.findings.beside(hours);
    }

    private TuningHour settle(MarketHour hour, ParticipantCode tester, List<Row> tests) {
        Clause clause = Rule.TUNING_CHARGE.clause();
        Map<UnitCode, Quantity> largestByPlant = tests.stream()
                .collect(toMap(
                        test -> market.fleet()
                                .on(test.get(Units.UNIT), hour.day())
                                .plant(),
                        test -> test.figure(TuningTests.MARGIN),
                        BinaryOperator.maxBy(Comparator.comparingDouble(Quantity::value)),
                        TreeMap::new));
        Quantity required = Figure.sum(List.copyOf(largestByPlant.values()))
                .as(REQUIRED, Rule.TUNING_MARGIN.clause(), tester, hour);
        List<RroPayment> ofDay = rro.payments().stream()
                .filter(each -> each.hour().day().equals(hour.day()))
                .toList();
        List<RroPayment> cover = ofDay.stream()
                .filter(each -> each.hour().equals(hour)
                        && each.reason() == RroReason.TUNING
                        && each.state() != PayState.FAILED
                        && market.fleet()
                                .answering(each.responsible().orElseThrow(), hour.day())
                                .equals(tester))
                .toList();
        // A programme does not say which of its margins cover a test.
        Quantity assigned = ofDay.stream().allMatch(each -> each.row().isProgrammed())
                ? Common.absent(ASSIGNED, RroAssignments.SHEET, hour.day())
                : Figure.sum(cover, RroPayment::margin).named(ASSIGNED, tester, hour);
        Quantity paid =
                (assigned.isKnown() ? Figure.sum(cover, RroPayment::payment) : assigned).named(PAID, tester, hour);
        boolean partial = required.exceeds(assigned);
        Quantity charge = partial
                ? atDearestOffers(required, hour, largestByPlant.keySet())
                        .max(paid)
                        .as(CHARGE, clause, tester, hour)
                        .because(Message.of("why.tuningPartial"), required, assigned)
                : paid.as(CHARGE, clause, tester, hour);
        Quantity surplus =
                (partial || !assigned.isKnown() ? charge.minus(paid) : Figure.of(0)).as(SURPLUS, clause, tester, hour);
        Finding finding = !surplus.isKnown()
                ? NOT_COMPUTABLE.about(tester, clause).with("cause", surplus.whyUnknown())
                : partial
                        ? PARTIAL.about(tester, clause).worth(surplus)
                        : assigned.exceeds(required) ? EXCESS.about(tester, Rule.TUNING_MARGIN.clause()) : null;
        if (finding != null) {
            findings.add(finding.on(hour.day())
                    .with("hour", hour.hour())
                    .with("required", required.value())
                    .with("assigned", assigned.result().orElse(0.0))
                    .at(required));
        }
        return new TuningHour(hour, tester, required, assigned, paid, charge, surplus);
    }

    /** Each available offer of a plant that is not under test takes up to its enabled margin, the dearest first; the last takes whatever is left. */
    private Figure atDearestOffers(Quantity required, MarketHour hour, Set<UnitCode> underTest) {
        List<RroOffer> offers = rro.offers().stream()
                .filter(offer -> offer.day().equals(hour.day())
                        && !underTest.contains(plantOf(offer))
                        && unpaid.of(market.fleet().on(offer.unit(), hour.day()), hour)
                                .isEmpty())
                .sorted(Comparator.comparingDouble(offer -> -offer.price().value()))
                .toList();
        List<Quantity> blocks = new ArrayList<>();
        Figure left = required;
        for (int index = 0; index < offers.size() && left.exceeds(0); index++) {
            RroOffer offer = offers.get(index);
            Figure room = EnabledRanges.of(market, offer.unit(), hour.day()).over(2);
            Quantity taken = (room.isKnown() && index < offers.size() - 1 ? left.min(room) : left)
                    .named(ASSIGNED, offer.unit(), hour);
            blocks.add(taken.times(offer.price()).named(BLOCK, offer.unit(), hour));
            left = left.minus(taken);
        }
        return blocks.isEmpty() ? Common.absent(CHARGE, RroOffers.SHEET, hour.day()) : Figure.sum(blocks);
    }

    /** A group's offer is of its units' plant. */
    private UnitCode plantOf(RroOffer offer) {
        return market.fleet().membersOf(offer.unit(), offer.day()).stream()
                .findFirst()
                .orElseGet(() -> market.fleet().on(offer.unit(), offer.day()))
                .plant();
    }
}
