package cotejo.rules.capacity;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.demand.FirmDemand;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.inputs.CapacityContracts;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.RegionalOffers;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Lazy;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.testing.Imputed;
import cotejo.rules.testing.PlannedTest;
import cotejo.rules.testing.PowerTest;
import cotejo.rules.testing.TestProgramme;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What NCC-2 builds on firm offers, tests and firm demand, for one period. Each part is computed when first needed. */
public final class Capacity {
    private static final FindingKind DEFICIT =
            new FindingKind("deficit_de_oferta", Severity.MEDIUM, NationalBalance.TABLE.name());

    private final Market market;
    private final Span span;
    private final FirmYear firm;
    private final Lazy<EfficientOffers> offers;
    private final Lazy<Outcome<ProducerBalance>> producers;
    private final Lazy<List<NationalBalance>> national;
    private final Lazy<Outcome<PlannedTest>> programme;
    private final Lazy<Outcome<TestSale>> sales;

    public Capacity(
            Market market,
            Span span,
            FirmYear firm,
            Supplier<List<FirmDemand>> demands,
            Supplier<List<PowerTest>> tests,
            Supplier<List<ForcedHour>> forced) {
        this.market = market;
        this.span = span;
        this.firm = firm;
        this.offers = new Lazy<>(() -> new EfficientOffers(firm));
        this.producers = new Lazy<>(this::balanceProducers);
        this.national = new Lazy<>(() -> firm.longTerm().isPlanned()
                ? NationalBalance.of(firm.longTerm().roster(), offers.get(), demands.get())
                : List.of());
        this.programme = new Lazy<>(() -> TestProgramme.compute(
                market, span, firm.tests().history(), firm.longTerm().tested()));
        this.sales = new Lazy<>(() -> sell(tests.get(), forced));
    }

    /** None unless the case means to simulate the year. */
    public List<EfficientOffer> efficientOffers() {
        return firm.longTerm().isPlanned() ? offers.get().yearly() : List.of();
    }

    public List<DatedOffer> datedOffers() {
        return offers.get().dated();
    }

    public List<ProducerBalance> producers() {
        return producers.get().rows();
    }

    /** A producer's efficient firm offer that no contract for firm demand holds, if the case can tell it. */
    public Optional<Quantity> uncontracted(ParticipantCode producer, LocalDate day) {
        return producers().stream()
                .filter(each -> each.producer().equals(producer) && !each.from().isAfter(day))
                .reduce((earlier, later) -> later)
                .<Quantity>map(each -> each.balance()
                        .notNegative()
                        .plus(Figure.sum(offers.get().of(producer, day), EfficientOffer::otherUses))
                        .named(RegionalOffers.BACKING.term(), producer))
                .filter(Quantity::isKnown);
    }

    public List<NationalBalance> national() {
        return national.get();
    }

    public List<PlannedTest> testProgramme() {
        return programme.get().rows();
    }

    public List<TestSale> testSales() {
        return sales.get().rows();
    }

    /** Those begun by the period's end that may still bear on a coefficient. */
    public List<Imputed> imputed() {
        LocalDateTime oldest = span.first().minusYears(4).atStartOfDay();
        return firm.tests().imputed().stream()
                .filter(each -> !each.from().toLocalDate().isAfter(span.last())
                        && (each.until() == null || each.until().isAfter(oldest)))
                .toList();
    }

    public List<Finding> findings() {
        Findings findings = new Findings();
        offers.get().check(findings);
        RenewableFuel.check(firm.longTerm().roster(), firm.tests().history(), findings);
        national().stream()
                .filter(each -> each.margin().isBelow(0))
                .limit(1)
                .forEach(each -> findings.add(DEFICIT.about(span.seasonalYear().year(), Rule.EFFICIENT_OFFER.clause())
                        .with("power", Numerals.fixed(-each.margin().value(), 1))
                        .with("since", each.from())));
        return Stream.of(
                        firm.tests().findingsIn(span),
                        firm.longTerm().findings(),
                        findings.list(),
                        producers.get().findings(),
                        programme.get().findings(),
                        sales.get().findings())
                .flatMap(List::stream)
                .toList();
    }

    private Outcome<ProducerBalance> balanceProducers() {
        Findings findings = new Findings();
        boolean wanted = firm.longTerm().isPlanned()
                || !market.snapshot().rows(CapacityContracts.SHEET).isEmpty();
        return findings.beside(
                wanted
                        ? new ProducerBalances(
                                        firm.longTerm().roster(),
                                        offers.get(),
                                        firm.longTerm().isPlanned())
                                .compute(findings)
                        : List.of());
    }

    private Outcome<TestSale> sell(List<PowerTest> tests, Supplier<List<ForcedHour>> forced) {
        Findings findings = new Findings();
        Lazy<Prices> prices = new Lazy<>(() -> new Prices(market));
        return findings.beside(Stream.concat(
                        tests.stream().map(test -> TestSale.Held.of(market, test)),
                        firm.tests().testsIn(span).stream().map(TestSale.Held::of))
                .filter(test -> !test.readings().isEmpty())
                .map(test -> TestSale.of(test, prices.get(), forced.get(), findings))
                .toList());
    }
}
