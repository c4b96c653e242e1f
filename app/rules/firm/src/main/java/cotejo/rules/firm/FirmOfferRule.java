package cotejo.rules.firm;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.NormText;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.longterm.DailyPonds;
import cotejo.rules.longterm.LongTerm;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.table.Lazy;
import cotejo.rules.text.Message;
import java.util.List;

/** NCC-2 2.1.1 to 2.1.5 and 2.7.3: the firm offer of each technology. */
final class FirmOfferRule {
    static final Clause CLAUSE = NormText.NCC2_2008.clause("2.1");
    static final Term OFFER = new Term("column.oferta_firme_mw", Measure.MW);

    private static final Term BY_AVAILABILITY = new Term("column.por_disponibilidad_mw", Measure.MW);
    private static final Term BY_ENERGY = new Term("column.por_energia_mw", Measure.MW);
    private static final Term STAGE_HOURS = new Term("term.nhrm", Measure.HOURS);
    private static final Term PEAK_HOURS = new Term("term.nhmd", Measure.HOURS);
    private static final int PHASE_IN_FIRST_YEAR = 2008;
    private static final int PHASE_IN_YEARS = 10;
    private static final int PHASE_IN_PEAK_HOURS = 4;

    private final Market market;
    private final Span.SeasonalYear year;
    private final Lazy<CriticalStage> stage;

    FirmOfferRule(Market market, Span.SeasonalYear year, LongTerm longTerm) {
        this.market = market;
        this.year = year;
        this.stage = new Lazy<>(() -> CriticalStage.find(market, year, longTerm));
    }

    FirmOffer of(Availability availability) {
        Unit unit = availability.unit();
        Technology technology = unit.find(Units.TECHNOLOGY).orElse(null);
        FirmOffer offer = technology == null
                ? withoutEnergy(
                        availability,
                        Quantity.missing(
                                OFFER,
                                List.of(unit.code()),
                                Message.of("gap.technology").with("unit", unit.code())),
                        FirmLimit.DECLARED,
                        notApplicable(BY_AVAILABILITY, unit))
                : switch (technology) {
                    case ENGINE, GAS_TURBINE, STEAM_TURBINE -> thermal(availability);
                    case GEOTHERMAL -> energyLimited(availability, clause("2.1.3"), stageHours());
                    case WIND -> energyLimited(availability, clause("2.1.4"), stageHours());
                    case HYDRO -> hydro(availability);
                    case SOLAR, HYBRID, IMPORT -> declared(availability);
                };
        if (unit.get(Units.CERTIFIED)) {
            return offer;
        }
        Quantity none = Figure.of(0)
                .as(OFFER, CLAUSE, unit.code(), year)
                .because(Message.of("why.noCertificate"), unit.fact(Units.CERTIFIED));
        return new FirmOffer(
                availability,
                none,
                FirmLimit.NO_CERTIFICATE,
                offer.byAvailability(),
                offer.byEnergy(),
                offer.firmEnergy());
    }

    private FirmOffer thermal(Availability availability) {
        Unit unit = availability.unit();
        boolean renewable = unit.declares(Units.RENEWABLE_POWER);
        Clause clause = clause(renewable ? "2.1.2" : "2.1.1");
        Figure power = unit.figure(renewable ? Units.RENEWABLE_POWER : Units.MAXIMUM_POWER);
        return withoutEnergy(
                availability,
                power.times(availability.inForce()).as(OFFER, clause, unit.code(), year),
                renewable ? FirmLimit.RENEWABLE_FUEL : FirmLimit.AVAILABILITY,
                byAvailability(availability, clause));
    }

    private FirmOffer hydro(Availability availability) {
        Unit unit = availability.unit();
        if (unit.isProgrammed() && !unit.declares(Units.REGULATION)) {
            // Run of river is the default for a user who leaves the cell empty; a programme has no such cell.
            Message reason = Message.of("gap.regulation").with("unit", unit.code());
            return energyLimited(
                    availability, clause("2.1.5"), Quantity.missing(STAGE_HOURS, List.of(unit.code()), reason));
        }
        if (unit.get(Units.REGULATION) == Regulation.RUN_OF_RIVER) {
            return energyLimited(availability, clause("2.1.5 e"), stageHours());
        }
        int phaseInYear = year.year() - PHASE_IN_FIRST_YEAR + 1;
        if (unit.get(Units.OPERATING_IN_2008) && phaseInYear >= 1 && phaseInYear <= PHASE_IN_YEARS) {
            return phasedIn(availability, phaseInYear);
        }
        return withinItsPond(energyLimited(
                availability,
                clause("2.1.5 d"),
                stage.get().days().times(stage.get().peakHoursADay()).as(PEAK_HOURS, clause("2.1.5 c"))));
    }

    /** NCC-1 A1.2.2.5.4: through a day's peak a daily plant has the river and its pond, however much the stage brings. */
    private FirmOffer withinItsPond(FirmOffer offer) {
        Unit unit = offer.unit();
        Quantity pond = new DailyPonds(market, year).energyOf(unit).orElse(null);
        if (pond == null || !isSimulated(offer)) {
            return offer;
        }
        Quantity byEnergy = offer.byEnergy()
                .min(offer.firmEnergy()
                        .energy()
                        .over(stageHours())
                        .plus(pond.over(stage.get().peakHoursADay())))
                .as(BY_ENERGY, Rule.POND_REPORT.clause(), unit.code())
                .because(Message.of("why.pondLimit"));
        return lowerOf(offer.availability(), clause("2.1.5 d"), byEnergy, offer.firmEnergy());
    }

    private FirmOffer phasedIn(Availability availability, int phaseInYear) {
        Unit unit = availability.unit();
        Clause clause = clause("2.7.3");
        FirmOffer strict = energyLimited(
                availability,
                clause,
                stage.get().days().times(PHASE_IN_PEAK_HOURS).as(PEAK_HOURS, clause));
        Quantity maximum = unit.figure(Units.MAXIMUM_POWER);
        Figure peakPower = maximum.min(strict.byEnergy());
        Quantity offer = peakPower
                .max(maximum.minus(Figure.of(0.1).times(phaseInYear).times(maximum.minus(peakPower))))
                .times(availability.inForce())
                .as(OFFER, clause, unit.code(), year)
                .because(Message.of("why.phaseIn").with("year", phaseInYear), unit.fact(Units.OPERATING_IN_2008));
        return new FirmOffer(
                availability,
                offer,
                offer.isKnown() ? FirmLimit.PHASE_IN : null,
                strict.byAvailability(),
                strict.byEnergy(),
                strict.firmEnergy());
    }

    private FirmOffer energyLimited(Availability availability, Clause clause, Quantity hours) {
        Unit unit = availability.unit();
        FirmEnergy firmEnergy = FirmEnergy.of(unit, stage.get(), market, year);
        return lowerOf(
                availability, clause, firmEnergy.energy().over(hours).as(BY_ENERGY, clause, unit.code()), firmEnergy);
    }

    private FirmOffer lowerOf(Availability availability, Clause clause, Quantity byEnergy, FirmEnergy firmEnergy) {
        Unit unit = availability.unit();
        Quantity byAvailability = byAvailability(availability, clause);
        Quantity offer = byAvailability.min(byEnergy).as(OFFER, clause, unit.code(), year);
        FirmLimit limit = byAvailability.exceeds(byEnergy) ? FirmLimit.ENERGY : FirmLimit.AVAILABILITY;
        return new FirmOffer(availability, offer, offer.isKnown() ? limit : null, byAvailability, byEnergy, firmEnergy);
    }

    private FirmOffer declared(Availability availability) {
        Unit unit = availability.unit();
        Quantity offer = unit.figure(Units.FIRM_OFFER)
                .as(OFFER, CLAUSE, unit.code(), year)
                .because(Message.of("why.noFirmFormula"));
        return withoutEnergy(availability, offer, FirmLimit.DECLARED, notApplicable(BY_AVAILABILITY, unit));
    }

    private static FirmOffer withoutEnergy(
            Availability availability, Quantity offer, FirmLimit limit, Quantity byAvailability) {
        Unit unit = availability.unit();
        FirmEnergy none = new FirmEnergy(notApplicable(Units.FIRM_ENERGY.term(), unit), List.of());
        return new FirmOffer(
                availability,
                offer,
                offer.isKnown() ? limit : null,
                byAvailability,
                notApplicable(BY_ENERGY, unit),
                none);
    }

    private static Quantity byAvailability(Availability availability, Clause clause) {
        return availability
                .unit()
                .figure(Units.MAXIMUM_POWER)
                .times(availability.inForce())
                .as(BY_AVAILABILITY, clause, availability.unit().code());
    }

    Quantity criticalDays() {
        return stage.get().days();
    }

    List<FirmStage> leadingStages() {
        return stage.get().leading();
    }

    /** Whether its firm energy is what the simulation gave it. */
    boolean isSimulated(FirmOffer offer) {
        return !offer.firmEnergy().productions().isEmpty() && hasSimulatedStage();
    }

    boolean hasSimulatedStage() {
        return stage.get().hydrology().filter(Hydrology::isSimulated).isPresent();
    }

    private Quantity stageHours() {
        return stage.get().days().times(24).as(STAGE_HOURS, clause("2.1.3"));
    }

    private static Quantity notApplicable(Term term, Unit unit) {
        return Quantity.missing(term, List.of(unit.code()), Message.of("gap.notForTechnology"));
    }

    private static Clause clause(String number) {
        return NormText.NCC2_2008.clause(number);
    }
}
