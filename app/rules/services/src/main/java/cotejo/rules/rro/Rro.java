package cotejo.rules.rro;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The operating spinning reserve of a period: offers, hourly pay and substitution charges. */
public record Rro(
        Span span,
        List<RroOffer> offers,
        List<RroPayment> payments,
        List<RroSubstitution> substitutions,
        List<Finding> findings) {
    private static final FindingKind PROGRAMMED =
            FindingKind.note("rro_programada", Severity.NOTICE, RroPayment.TABLE.name());

    public static Rro compute(Market market, Span span) {
        Findings findings = new Findings();
        RroPrices prices = new RroPrices(market);
        UnpaidHours unpaid = new UnpaidHours(market);
        RroPayments pay = new RroPayments(market.fleet(), prices, unpaid, findings);
        RroSubstitutions substitute = new RroSubstitutions(market.fleet(), prices, unpaid, findings);
        Generators generators = new Generators(market);
        UnpricedAssignments unpriced = new UnpricedAssignments(market, generators, findings);
        MarginChecks limits = new MarginChecks(market, generators, findings);

        List<RroOffer> offers = new ArrayList<>();
        List<RroPayment> payments = new ArrayList<>();
        for (LocalDate day : span.days()) {
            offers.addAll(prices.on(day).values());
            List<Row> assignments = BackupControl.apply(
                    market.snapshot(), day, Days.preferringOwn(market.snapshot(), RroAssignments.SHEET, day), findings);
            assignments.forEach(row -> pay.pay(row).ifPresent(payments::add));
            if (assignments.stream().anyMatch(Row::isProgrammed)) {
                findings.add(PROGRAMMED
                        .about(YearMonth.from(day), RroClauses.PAYMENT)
                        .with("day", day));
            }
        }
        List<RroSubstitution> substitutions = new ArrayList<>();
        byHour(payments).forEach((hour, ofHour) -> {
            unpriced.check(hour, ofHour);
            limits.check(hour, ofHour);
            substitutions.addAll(substitute.charge(hour, ofHour));
        });
        return new Rro(span, List.copyOf(offers), List.copyOf(payments), List.copyOf(substitutions), findings.list());
    }

    public static SortedMap<MarketHour, List<RroPayment>> byHour(List<RroPayment> payments) {
        return payments.stream().collect(groupingBy(RroPayment::hour, TreeMap::new, Collectors.toList()));
    }

    /** The highest price that an offer may have on a day. */
    public static Quantity cap(Market market, LocalDate day) {
        return new RroPrices(market).cap(day);
    }

    /** The days of a period that have assignments. */
    public static Coverage coverage(List<RroPayment> payments, Span span) {
        return Coverage.of(
                span.days(), payments.stream().map(each -> each.hour().day()).collect(toSet())::contains);
    }

    public List<RroUnitTotal> byUnit() {
        Coverage days = coverage(payments, span);
        return payments.stream()
                .collect(groupingBy(payment -> payment.unit().code(), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(entry -> RroUnitTotal.of(entry.getKey(), span, days, entry.getValue()))
                .toList();
    }
}
