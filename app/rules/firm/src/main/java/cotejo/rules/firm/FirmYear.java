package cotejo.rules.firm;

import static java.util.Objects.requireNonNull;

import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.longterm.LongTerm;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.state.ProgrammeHistory;
import cotejo.rules.state.UnitStates;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Lazy;
import cotejo.rules.table.Severity;
import cotejo.rules.testing.AvailabilityRecord;
import cotejo.rules.testing.Imputed;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The availability coefficients and firm offers of a seasonal year, from each unit's row in force on 1 May. */
public final class FirmYear {
    private static final FindingKind NOT_COMPUTABLE =
            FindingKind.note("oferta_firme_no_calculable", Severity.MEDIUM, FirmOffer.TABLE.name());
    private static final FindingKind NOT_PUBLISHED =
            FindingKind.note("oferta_firme_sin_datos", Severity.NOTICE, FirmOffer.TABLE.name());
    private static final FindingKind DIFFERS =
            new FindingKind("oferta_firme_distinta", Severity.MEDIUM, FirmOffer.TABLE.name());

    private static final FindingKind SENSITIVE =
            FindingKind.note("energia_firme_sensible", Severity.MEDIUM, FirmOffer.TABLE.name());

    private static final FindingKind DECLARED_PERIOD =
            FindingKind.note("energia_firme_periodo", Severity.NOTICE, FirmOffer.TABLE.name());
    private static final FindingKind LIKE_A_WEEK =
            FindingKind.note("energia_firme_semanal", Severity.MEDIUM, FirmOffer.TABLE.name());

    /** The year's last week has eight or nine days. */
    private static final int LONGEST_WEEK = 9;

    /** Firm offers are declared to the kilowatt. */
    private static final double DECLARED_ROUNDING_MW = 0.001;

    private final Map<UnitCode, FirmOffer> offers = new HashMap<>();
    private final Lazy<FirmOfferRule> rule;
    private final AvailabilityRecord tests;
    private final LongTerm longTerm;
    private final Lazy<Optional<ProgrammeHistory>> programmes;
    private final Lazy<Coefficients> coefficients;

    /** In {@code byUnit}, an indicative unit has no hours: they take two years of programmes, and no rule rests on them. */
    private record Coefficients(
            SortedMap<UnitCode, Availability> byUnit, Lazy<List<Availability>> withHours, List<Finding> findings) {}

    public FirmYear(Market market, Span.SeasonalYear year) {
        this.tests = new AvailabilityRecord(market);
        // As long as the norm's window, but with the year's own days, which are the ones that an analyst has loaded.
        this.programmes = new Lazy<>(() -> ProgrammeHistory.isAllThereIs(market.snapshot())
                ? Optional.of(new ProgrammeHistory(
                        market, new UnitStates(market, tests), year.first().minusYears(1), year.last()))
                : Optional.empty());
        this.coefficients = new Lazy<>(() -> compute(market, year));
        this.longTerm =
                new LongTerm(market, year, this::coefficientOf, past -> new FirmYear(past, year)::coefficientOf);
        this.rule = new Lazy<>(() -> new FirmOfferRule(market, year, longTerm));
    }

    private Coefficients compute(Market market, Span.SeasonalYear year) {
        Findings findings = new Findings();
        AvailabilityCoefficient norm = new AvailabilityCoefficient(market, year, tests, findings);
        IndicativeAvailability indicative = programmes()
                .map(history -> new IndicativeAvailability(history, year, findings))
                .orElse(null);
        // Time that the user's own tests or orders count against a unit is history of the norm's kind.
        Set<UnitCode> tested = tests.imputed().stream().map(Imputed::unit).collect(Collectors.toSet());
        SortedMap<UnitCode, Availability> byUnit = new TreeMap<>();
        for (Unit unit : market.fleet().on(year.first())) {
            byUnit.put(
                    unit.code(),
                    indicative == null || tested.contains(unit.code()) ? norm.of(unit) : indicative.withoutHours(unit));
        }
        return new Coefficients(
                byUnit,
                new Lazy<>(() -> byUnit.values().stream()
                        .map(each ->
                                indicative == null || each.indicative() == null ? each : indicative.of(each.unit()))
                        .toList()),
                findings.list());
    }

    public AvailabilityRecord tests() {
        return tests;
    }

    /** The daily programmes of this seasonal year and the one before, if the case has no units or outages of its own. */
    public Optional<ProgrammeHistory> programmes() {
        return programmes.get();
    }

    public LongTerm longTerm() {
        return longTerm;
    }

    /** The firm offer of a listed unit as it stands in some part of the year, with the year's coefficient. */
    public Quantity offerAs(Unit unit) {
        return rule.get()
                .of(requireNonNull(coefficients.get().byUnit().get(unit.code())).of(unit))
                .offer();
    }

    /** The critical stage and then the runner-up, as far as they can be told. */
    public List<FirmStage> leadingStages() {
        return rule.get().leadingStages();
    }

    /** The length of the critical stage, whose explanation is how it was chosen. */
    public Quantity criticalDays() {
        return rule.get().criticalDays();
    }

    public List<FirmOffer> offers() {
        return availabilities().stream()
                .map(each -> offer(requireNonNull(
                                coefficients.get().byUnit().get(each.unit().code())))
                        .beside(each))
                .toList();
    }

    /** The figures of {@link #offers}, unless every unit is a programme's, which gives too little of a firm offer. */
    public List<Quantity> offerFigures() {
        Collection<Availability> all = coefficients.get().byUnit().values();
        return all.stream().allMatch(each -> each.unit().isProgrammed())
                ? List.of()
                : all.stream().map(each -> offer(each).offer()).toList();
    }

    public List<Availability> availabilities() {
        return coefficients.get().withHours().get();
    }

    public List<Finding> findings() {
        Findings findings = new Findings();
        coefficients.get().findings().forEach(findings::add);
        coefficients.get().byUnit().values().forEach(each -> check(offer(each), findings));
        return findings.list();
    }

    /** The coefficient in force: the declared one, else the computed one, but never an indicative one. */
    public Quantity coefficientOf(UnitCode unit) {
        Availability availability = coefficients.get().byUnit().get(unit);
        return availability == null ? unlisted(AvailabilityCoefficient.IN_FORCE, unit) : availability.inForce();
    }

    public Quantity offerOf(UnitCode unit) {
        Availability availability = coefficients.get().byUnit().get(unit);
        return availability == null
                ? unlisted(FirmOfferRule.OFFER, unit)
                : offer(availability).offer();
    }

    /** On demand, since the statement needs only a few thermal units' offers and not the hydrology behind the rest. */
    private synchronized FirmOffer offer(Availability availability) {
        return offers.computeIfAbsent(
                availability.unit().code(), code -> rule.get().of(availability));
    }

    /** A simulation that is lacking has one finding of its own, not one for each unit. */
    private void check(FirmOffer result, Findings findings) {
        Unit unit = result.unit();
        Quantity offer = result.offer();
        Quantity declared = unit.figure(Units.FIRM_OFFER);
        checkEnergy(result, findings);
        if (!offer.isKnown() && unit.isProgrammed()) {
            // A programme publishes no firm energies; one finding says so for all of its units.
            findings.add(NOT_PUBLISHED.about(Units.SHEET, FirmOfferRule.CLAUSE));
        } else if (!offer.isKnown() && !offer.whyUnknown().equals(longTerm.whyNone())) {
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

    /** With the simulation's stages, the user has not chosen the period that a declared energy is divided over. */
    private void checkEnergy(FirmOffer result, Findings findings) {
        if (result.limit() != FirmLimit.ENERGY || !rule.get().hasSimulatedStage()) {
            return;
        }
        Unit unit = result.unit();
        FirmStage stage = leadingStages().get(0);
        Quantity energy = result.firmEnergy().energy();
        if (!rule.get().isSimulated(result)) {
            boolean likeAWeek = unit.is(Technology.GEOTHERMAL)
                    && stage.contains(stage.first().plusDays(LONGEST_WEEK))
                    && !energy.exceeds(24 * LONGEST_WEEK * result.maximumPower().value());
            findings.add((likeAWeek ? LIKE_A_WEEK : DECLARED_PERIOD)
                    .about(unit.code(), CriticalStage.CLAUSE)
                    .with("energy", energy.value())
                    .with("period", stage.period())
                    .at(energy));
        } else if (unit.get(Units.REGULATION) == Regulation.ANNUAL
                && !longTerm.simulation().orElseThrow().isByEarlierMethod()) {
            // By the earlier method the cause may be an overhaul, which that simulation's own finding says.
            findings.add(SENSITIVE
                    .about(unit.code(), CriticalStage.CLAUSE)
                    .with("offer", Numerals.fixed(result.offer().value(), 1))
                    .with("period", stage.period())
                    .with("most", Numerals.fixed(result.byAvailability().value(), 1)));
        }
    }

    private static Quantity unlisted(Term term, UnitCode unit) {
        return Quantity.missing(term, List.of(unit), Message.of("gap.unit").with("unit", unit));
    }
}
