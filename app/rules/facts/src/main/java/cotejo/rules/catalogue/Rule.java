package cotejo.rules.catalogue;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.NormText;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.text.Message;
import java.util.List;

/**
 * Every rule that Cotejo applies. Its reading is in {@code resources/rules/readings.properties}, and the build fails
 * unless a test verifies it.
 */
public enum Rule {
    TIME_BANDS(NormText.NCC1_2008, "1.1.4"),
    LONG_TERM(NormText.NCC1_2008, "1.2, A1.2.4"),
    PROGRAMME_COST(NormText.NCC1_2008, "1.2.1 j"),
    INTERRUPTIBLE_OFFER(NormText.NCC1_2008, "1.2.3.3"),
    ENERGY_MERIT(NormText.NCC1_2008, "1.3.2", Parameter.REGULATING_PERCENT),
    PROGRAMME_TOTALS(NormText.NCC1_2008, "1.4"),
    PROGRAMME_CHECKS(NormText.NCC1_2008, "1.4"),
    PRICE_CHECK(NormText.NCC1_2008, "1.4"),
    REAL_PRICE(NormText.NCC1_2008, "1.4"),
    PROGRAMME_CHANGES(NormText.NCC1_2008, "1.4"),
    MARKET_TREND(NormText.NCC8_2020, "8.6"),

    LEAST_COST(NormText.NCC1_2008, "1.3.2, 1.4.2", Parameter.REGULATING_PERCENT, Parameter.RRO_NEED_PERCENT),
    FAILURE_COST(NormText.NCC1_2008, "A1.2.4.3.5", Parameter.FIRST_FAILURE_STEP),
    CURTAILMENT(NormText.NCC1_2024, "A1.2.8.2.2"),
    HYBRID_STORAGE(NormText.NCC1_2024, "A1.2.11"),
    COST_FORMULA(NormText.NCC1_2008, "A1.3.1, A1.3.2"),
    FROZEN_METHOD(NormText.NCC1_2008, "1.2.3.1 a"),
    LIKE_COSTS(NormText.NCC1_2008, "1.2.4.2 a", Parameter.COST_SPREAD),
    YEARLY_DECLARATIONS(NormText.NCC1_2008, "1.2.3.1 a, 1.2.3.2"),
    DEADLINES(NormText.NCC1_2008, "1.2.3–1.2.8, 1.3.3, 1.4.3, 1.4.5.1"),
    EXPORTABLE(NormText.NCC1_2008, "1.4.5.1 b"),
    DEFAULT_REGIONAL_PRICE(NormText.NCC1_2008, "1.3.3 k"),
    REDISPATCH(NormText.NCC1_2008, "1.5.3", Parameter.OPERATING_TOLERANCE),
    REGIONAL_EVENTS(NormText.NCC1_2008, "1.5.3, 1.5.4"),
    MERIT_IN_REAL_TIME(NormText.NCC1_2008, "1.6.1 b", Parameter.OPERATING_TOLERANCE),
    ORDERS(NormText.NCC1_2026, "1.6.4, A1.1", Parameter.OPERATING_TOLERANCE),
    DAILY_REPORT(NormText.NCC1_2008, "1.7.1, 1.7.2"),
    HYDRO_CLASS(NormText.NCC1_2008, "A1.2.2"),
    POND_REPORT(NormText.NCC1_2008, "A1.2.2.5.4, A1.2.2.5.5"),
    PACKET_LIMITS(NormText.NCC1_2008, "A1.2.5, A1.2.6"),
    PEAK_SHAVING(NormText.NCC1_2008, "A1.2.6"),
    POWER_SOLD(NormText.NCC1_2008, "A1.2.7"),
    RENEWABLE_CEILING(NormText.NCC1_2024, "A1.2.8, A1.2.8.1"),
    SURPLUS_SHARES(NormText.NCC1_2024, "A1.2.8.2, A1.2.9", Parameter.OPERATING_TOLERANCE, Parameter.SURPLUS_SHARING),
    HYBRID_WITHDRAWAL(NormText.NCC1_2024, "A1.2.11"),
    INJECTION_OFFERS(NormText.NCC1_2008, "A1.4.1.1", Parameter.ADDITIONAL_DEMAND),
    WITHDRAWAL_OFFERS(NormText.NCC1_2008, "A1.4.1.2"),
    FIRM_REGIONAL_CONTRACT(NormText.NCC1_2008, "A.1.5.1.1"),
    FIRM_OFFER(NormText.NCC2_2008, "2.1"),
    RENEWABLE_FUEL(NormText.NCC2_2008, "2.1.2"),
    FIRM_ENERGY(NormText.NCC2_2008, "2.1.5", Parameter.FIRM_ENERGY_SERIES, Parameter.FIRM_STAGE),
    LOAD_BLOCKS(NormText.NCC2_2008, "2.1.5"),
    HYDROLOGIES(NormText.NCC2_2008, "2.1.5", Parameter.SERIES, Parameter.SEED),
    EFFICIENT_STUDY(NormText.NCC2_2008, "2.2.1 a", Parameter.DEMAND_GROWTH, Parameter.STUDY_RESERVE),
    EFFICIENT_COST(NormText.NCC2_2008, "2.2.1 a"),
    EFFICIENT_RUNS(NormText.NCC2_2008, "2.2.1 b"),
    EFFICIENT_OFFER(NormText.NCC2_2008, "2.2.1 c"),
    LASTING_CONSTRAINT(NormText.NCC2_2008, "2.2.2"),
    OTHER_USES(NormText.NCC2_2008, "2.2.3"),
    FIRM_IMPORT_TERMS(NormText.NCC2_2008, "2.2.4"),
    PRODUCER_BALANCE(NormText.NCC2_2008, "2.2.5"),
    MID_YEAR(NormText.NCC2_2008, "2.2.6"),
    POWER_TEST_PERIOD(NormText.NCC2_2008, "2.3.2.2"),
    TEST_PROGRAMME(NormText.NCC2_2008, "2.3.2.2"),
    HARVEST(NormText.NCC2_2008, "2.3.2.2"),
    TEST_FLOW(NormText.NCC2_2008, "2.3.6, 2.3.6.1"),
    TEST_ENERGY(NormText.NCC2_2008, "2.3.7, 2.4.12"),
    POWER_TEST_FACTOR(NormText.NCC2_2008, "2.3.4", Parameter.TEST_POWER_FACTOR, Parameter.TEST_FACTOR_TOLERANCE),
    POWER_TEST(NormText.NCC2_2008, "2.3.5, 2.3.6"),
    PRADIS_CHANCES(
            NormText.NCC2_2008,
            "2.4",
            Parameter.PRADIS_SCALE,
            Parameter.IDLE_HOURS_WEIGHT,
            Parameter.FAILED_STARTS_WEIGHT,
            Parameter.SINCE_CALL_WEIGHT,
            Parameter.FORCED_OUTAGES_WEIGHT,
            Parameter.UNAVAILABILITY_WEIGHT),
    PRADIS_DRAW(NormText.NCC2_2008, "2.4"),
    PRADIS_HISTORY(NormText.NCC2_2008, "2.4"),
    PRADIS_AUDIT(NormText.NCC2_2008, "2.4.1"),
    TEST_NOTICE(NormText.NCC2_2008, "2.4.4–2.4.6"),
    TEST_READINGS(NormText.NCC2_2008, "2.4.6, 2.4.7", Parameter.TEST_POWER_FACTOR, Parameter.TEST_FACTOR_TOLERANCE),
    TEST_RESULT(NormText.NCC2_2008, "2.4.8"),
    UNIT_STATE(NormText.NCC2_2008, "2.4.9, 2.4.10"),
    CALLED_SHORT(NormText.NCC2_2008, "2.4.10"),
    UNDER_ORDERS(NormText.NCC2_2008, "2.4.11"),
    REPEATED_BREACH(NormText.NCC2_2008, "2.4.13"),
    PROJECTED_PEAK(NormText.NCC2_2008, "2.5", Parameter.REGULATING_PERCENT),
    DEMAND_GROWTH(NormText.NCC2_2008, "2.6.3", Parameter.LOWER_GROWTH),
    DEMAND_CHECK(NormText.NCC2_2008, "2.6.4"),
    FIRM_DEMAND(NormText.NCC2_2008, "2.6.5"),
    NEW_DEMAND(NormText.NCC2_2008, "2.6.6"),
    EXISTING_FIRM_OFFER(NormText.NCC2_2008, "2.7.1"),
    AVAILABILITY(NormText.NCC2_2008, "A2.1", Parameter.AVAILABILITY_CUT_OFF),

    THERMAL_COST(NormText.NCC5_2007, "5.1.1"),
    CONTRACT_COST(NormText.NCC5_2007, "5.1.1"),
    HYDRO_COST(NormText.NCC5_2007, "5.1.2"),
    RENEWABLE_SURPLUS(NormText.NCC5_2007, "5.1.2"),
    RENEWABLE_COST(NormText.NCC5_2007, "5.1.3"),
    OVERCOST(NormText.NCC5_2007, "5.2"),
    WATER_RELEASE(NormText.NCC5_2007, "5.2"),
    FORCED_SETS_NO_PRICE(NormText.NCC5_2007, "5.2"),
    OVERCOST_TO_BUYER(NormText.NCC5_2007, "5.2"),
    FORCED_REMAINDER(NormText.NCC5_2007, "5.4"),
    FORCED_BY_OPERATOR(NormText.NCC5_2007, "5.4.1"),
    MAIN_GRID(NormText.NCC5_2007, "5.4.2"),
    SECONDARY_GRID(NormText.NCC5_2007, "5.4.3"),
    START_STOP(NormText.NCC5_2007, "5.4.4"),
    MINIMUM_PURCHASE(NormText.NCC5_2007, "5.4.5"),
    OWN_REQUEST(NormText.NCC5_2007, "5.4.6"),
    FORCED_FOR_RESERVE(NormText.NCC5_2007, "5.4.7"),
    FORCED_FOR_SECURITY(NormText.NCC5_2007, "5.4.8"),
    FIRM_IMPORT(NormText.NCC5_2007, "5.4.9"),
    SPOT_IMPORT(NormText.NCC5_2007, "5.4.9, 5.7.3"),
    CONSUMER_BREACH(NormText.NCC5_2007, "5.5"),
    EXISTING_CONTRACT(NormText.NCC5_2007, "5.7.1"),
    FORCED_FOR_EXPORT(NormText.NCC5_2007, "5.7.2"),

    REGULATING_BALANCE(NormText.NCC8_2001, "8.2.1.2", Parameter.REGULATING_PERCENT),
    REGULATING_PURCHASE(NormText.NCC8_2001, "8.2.1.3"),
    REGULATING_SURPLUS(NormText.NCC8_2001, "8.2.1.4", Parameter.REGULATING_SHARE),
    REGULATING_SHORTFALL(NormText.NCC8_2001, "8.2.1.5"),
    RRO_SUBSTITUTION(NormText.NCC8_2020, "8.2.2.1"),
    RRO_CAP(NormText.NCC8_2020, "8.2.2.2", Parameter.RRO_MULTIPLIER),
    AGC_INVESTMENT(NormText.NCC8_2001, "8.2.2.4", Parameter.AGC_RATE, Parameter.AGC_YEARS),
    SPINNING_RESERVE(NormText.NCC8_2001, "8.2.3", Parameter.RRO_NEED_PERCENT),
    INTERRUPTED_ENERGY(NormText.NCC8_2013, "8.2.5.1", Parameter.BASELINE_DAYS, Parameter.BASELINE_ADJUSTMENT),
    INTERRUPTIBLE_PAY(NormText.NCC8_2013, "8.2.5.2", Parameter.FIRST_FAILURE_STEP),
    INTERRUPTIBLE_DEFAULT(NormText.NCC8_2013, "8.2.5.3", Parameter.FIRST_FAILURE_STEP),
    INTERRUPTIBLE_BAR(NormText.NCC8_2013, "8.2.5.3"),
    REACTIVE_DEFICIT(NormText.NCC8_2001, "8.4.1.2", Parameter.POWER_FACTOR),
    REACTIVE_CHARGE(NormText.NCC8_2001, "8.4.1.3"),
    BLACK_START(
            NormText.NCC8_2001,
            "8.5",
            Parameter.BLACK_START_RATE,
            Parameter.BLACK_START_YEARS,
            Parameter.BLACK_START_UNITS),
    STATEMENT(NormText.NCC8_2020, "8.6"),
    FILING(NormText.NCC8_2020, "8.6", Parameter.MONEY_TOLERANCE, Parameter.OTHER_TOLERANCE, Parameter.PARTIAL_FILING),
    RRO_AUDIT(NormText.NCC8_2020, "A.8.1.1.6"),
    RRO_MARGIN_LIMITS(NormText.NCC8_2020, "A.8.1.1.7 b", Parameter.LEAST_MARGIN),
    RRO_ALLOCATION(NormText.NCC8_2020, "A.8.1.1.7 b"),
    RRO_OFFER(NormText.NCC8_2020, "A.8.1.1.7 c"),
    RRO_PAY(NormText.NCC8_2020, "A.8.1.1.7 d"),
    RRO_FAILURE(NormText.NCC8_2020, "A.8.1.1.7 d", Parameter.SHORT_FAILURE),
    RRO_RETURN(NormText.NCC8_2020, "A.8.1.1.7 d"),
    AGC_TRACKING(
            NormText.NCC8_2020,
            "A.8.1.1.7 e",
            Parameter.AGC_ERROR_LIMIT,
            Parameter.AGC_ERROR_SECONDS,
            Parameter.AGC_SUSPENSION_SECONDS),
    RRO_CHARGE(NormText.NCC8_2020, "A.8.1.1.7 f"),
    FORCED_BY_RRO(NormText.NCC8_2020, "A.8.1.1.7 g", Parameter.FORCED_TEST),
    METER_SPLIT(NormText.NCC8_2020, "A.8.1.1.7 h"),
    BACKUP_AGC(NormText.NCC8_2020, "A.8.1.1.8"),
    RRO_ELIGIBILITY(NormText.NCC8_2020, "A.8.1.2.1"),
    RRO_GROUP(NormText.NCC8_2020, "A.8.1.2.1 m"),
    RRO_APPLICATION(NormText.NCC8_2020, "A.8.1.2.2"),
    TUNING_MARGIN(NormText.NCC8_2020, "A.8.1.2.4"),
    TUNING_CHARGE(NormText.NCC8_2020, "A.8.1.2.5.1, A.8.1.2.5.3"),
    INTERRUPTIBLE_ELIGIBILITY(NormText.NCC8_2013, "A.8.2.2–A.8.2.7"),
    RRA_ADMISSION(NormText.NCC8_2021, "A.8.3.3", Parameter.REFERENCE_PRICE, Parameter.RRA_2021_TEXT_FROM),
    RRA_OFFER_TERMS(NormText.NCC8_2021, "A.8.3.3–A.8.3.5"),
    RRA_MERIT(NormText.NCC8_2021, "A.8.3.5", Parameter.RRA_2021_TEXT_FROM),
    RRA_NEED(NormText.NCC8_2021, "A.8.3.6", Parameter.REGULATING_PERCENT),
    RRA_PAY(NormText.NCC8_2013, "A.8.3.8"),
    FORCED_BY_RRA(NormText.NCC8_2013, "A.8.3.8"),
    RRA_CHARGE(NormText.NCC8_2021, "A.8.3.9", Parameter.RRA_ENERGY_SHARING_FROM),
    RRA_CALL(NormText.NCC8_2021, "A.8.3.10"),
    RRA_PENALTY(NormText.NCC8_2021, "A.8.3.11", Parameter.REFERENCE_PRICE, Parameter.RRA_2021_TEXT_FROM);

    private final NormText text;
    private final String number;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of declarations.
    private final List<Parameter<?>> parameters;

    Rule(NormText text, String number, Parameter<?>... parameters) {
        this.text = text;
        this.number = number;
        this.parameters = List.of(parameters);
    }

    /** In the latest text that changed it. */
    public Clause clause() {
        return text.clause(number);
    }

    /** What the rule decided for one column of one row. */
    public Decision decides(Term term, List<?> about, Object value, Message reason, Step... evidence) {
        return new Decision(term, about, value, clause(), reason, List.of(evidence));
    }

    public List<Parameter<?>> parameters() {
        return parameters;
    }
}
