package cotejo.rules.firm;

import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The availability coefficients and firm offers of a seasonal year, from each unit's row in force on 1 May. */
public final class FirmYear {
    private static final FindingKind NOT_COMPUTABLE =
            new FindingKind("oferta_firme_no_calculable", Severity.MEDIUM, FirmOffer.TABLE.name());
    private static final FindingKind NOT_PUBLISHED =
            new FindingKind("oferta_firme_sin_datos", Severity.NOTICE, FirmOffer.TABLE.name());
    private static final FindingKind DIFFERS =
            new FindingKind("oferta_firme_distinta", Severity.MEDIUM, FirmOffer.TABLE.name());

    /** Firm offers are declared to the kilowatt. */
    private static final double DECLARED_ROUNDING_MW = 0.001;

    private final SortedMap<UnitCode, FirmOffer> offers = new TreeMap<>();
    private final Findings findings = new Findings();

    public FirmYear(Market market, Span.SeasonalYear year) {
        AvailabilityCoefficient coefficient = new AvailabilityCoefficient(market, year, findings);
        FirmOfferRule rule = new FirmOfferRule(market, year);
        market.fleet().on(year.first()).forEach(unit -> offers.put(unit.code(), rule.of(coefficient.of(unit))));
        offers.values().forEach(this::check);
    }

    public List<FirmOffer> offers() {
        return List.copyOf(offers.values());
    }

    public List<Availability> availabilities() {
        return offers.values().stream().map(FirmOffer::availability).toList();
    }

    public List<Finding> findings() {
        return findings.list();
    }

    /** The coefficient in force: the declared one, else the computed one. */
    public Quantity coefficientOf(UnitCode unit) {
        FirmOffer offer = offers.get(unit);
        return offer == null
                ? unlisted(AvailabilityCoefficient.IN_FORCE, unit)
                : offer.availability().inForce();
    }

    public Quantity offerOf(UnitCode unit) {
        FirmOffer offer = offers.get(unit);
        return offer == null ? unlisted(FirmOfferRule.OFFER, unit) : offer.offer();
    }

    private void check(FirmOffer result) {
        Unit unit = result.unit();
        Quantity offer = result.offer();
        Quantity declared = unit.figure(Units.FIRM_OFFER);
        if (!offer.isKnown() && unit.isProgrammed()) {
            // A programme publishes no firm energies; one finding says so for all of its units.
            findings.add(NOT_PUBLISHED.about(Units.SHEET, FirmOfferRule.CLAUSE));
        } else if (!offer.isKnown()) {
            findings.add(NOT_COMPUTABLE
                    .about(unit.code(), FirmOfferRule.CLAUSE)
                    .with("cause", offer.whyUnknown())
                    .at(offer));
        } else if (Decimals.exceeds(Math.abs(declared.value() - offer.value()), DECLARED_ROUNDING_MW)) {
            findings.add(DIFFERS.about(unit.code(), FirmOfferRule.CLAUSE)
                    .with("declared", declared.value())
                    .with("computed", offer.value())
                    .at(declared));
        }
    }

    private static Quantity unlisted(Term term, UnitCode unit) {
        return Quantity.missing(term, List.of(unit), Message.of("gap.unit").with("unit", unit));
    }
}
