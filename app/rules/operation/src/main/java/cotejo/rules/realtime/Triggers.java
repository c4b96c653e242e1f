package cotejo.rules.realtime;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.GridRestrictions;
import cotejo.rules.inputs.Redispatches;
import cotejo.rules.inputs.TradedEnergy;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.MarketHour;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Captioned;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** NCC-1 1.5.3: the six conditions for a redispatch. Each is looked for only where the case has its data. */
record Triggers(
        Scene scene, Map<MarketHour, Quantity> upwardReserve, Findings findings, Map<List<?>, MarketHour> onsets) {
    Triggers(Scene scene, Map<MarketHour, Quantity> upwardReserve, Findings findings) {
        this(scene, upwardReserve, findings, new HashMap<>());
    }

    private static final FindingKind UNANSWERED =
            new FindingKind("causa_sin_redespacho", Severity.NOTICE, Trigger.TABLE.name());

    List<Trigger> in(SystemHour system, List<Unit> hydro) {
        MarketHour hour = system.hour();
        Map<TriggerCause, Optional<Decision>> met = new EnumMap<>(TriggerCause.class);
        Quantity off = system.departure();
        met.put(
                TriggerCause.DEMAND,
                when(
                        off.isKnown() && !off.magnitude().isBelow(SystemHour.TRIGGER_PERCENT),
                        hour,
                        () -> Message.of("why.demandOff").with("share", Numerals.fixed(off.value(), 1)),
                        off));
        met.put(TriggerCause.RESERVE, reserve(hour));
        met.put(
                TriggerCause.OVERLOAD,
                scene.market().snapshot().rows(GridRestrictions.SHEET).stream()
                        .filter(row -> row.get(GridRestrictions.FORCED) && Scene.touches(row, hour))
                        .findFirst()
                        .flatMap(row -> when(
                                true,
                                hour,
                                () -> Message.of("why.gridRestricted").with("region", row.get(GridRestrictions.REGION)),
                                row.figure(GridRestrictions.LIMIT))));
        met.put(TriggerCause.WATER, water(system, hydro));
        met.put(TriggerCause.CHEAPER_POWER, hour.hour() == 1 ? cheaperPower(hour) : Optional.empty());
        met.put(TriggerCause.EXCHANGE, exchange(hour));
        List<Trigger> triggers = new ArrayList<>();
        met.forEach((cause, grounds) -> grounds.ifPresent(why -> triggers.add(answer(hour, cause, why))));
        return triggers;
    }

    private Optional<Decision> reserve(MarketHour hour) {
        Quantity held = upwardReserve.get(hour);
        Quantity planned = scene.plan(hour.day()).upwardReserve(hour);
        return held == null
                ? Optional.empty()
                : when(
                        planned.minus(held).exceeds(scene.tolerance(hour.day())),
                        hour,
                        () -> compared("why.reserveShort", held, planned),
                        held,
                        planned);
    }

    private Optional<Decision> water(SystemHour system, List<Unit> hydro) {
        MarketHour hour = system.hour();
        Plan plan = scene.plan(hour.day());
        Quantity extra = Figure.sum(hydro, unit -> scene.measured(unit.code(), hour))
                .minus(Figure.sum(hydro, unit -> plan.power(unit.code(), hour)))
                .named(new Term("term.extraHydro", Measure.MW), hour);
        return when(
                extra.exceeds(
                        system.forecast().times(SystemHour.TRIGGER_PERCENT).over(100)),
                hour,
                () -> compared("why.extraHydro", extra, system.forecast()),
                extra,
                system.forecast());
    }

    /** Declarations are by the day, so a rise shows in its first hour. The plan has not taken it in if it never goes above the old power. */
    private Optional<Decision> cheaperPower(MarketHour hour) {
        LocalDate day = hour.day();
        Plan plan = scene.plan(day);
        return plan.units().stream()
                .map(code -> scene.market().fleet().on(code, day))
                .flatMap(unit -> {
                    Quantity now = scene.available(unit, day);
                    Quantity before = scene.available(unit, day.minusDays(1));
                    boolean risen = now.minus(before).exceeds(scene.tolerance(day))
                            && MarketHour.of(day).stream()
                                    .noneMatch(each ->
                                            plan.power(unit.code(), each).exceeds(before));
                    return (risen ? MarketHour.of(day).stream() : Stream.<MarketHour>empty())
                            .flatMap(each -> when(
                                    scene.prices().spot(each).exceeds(scene.referredCost(unit, each)),
                                    hour,
                                    () -> compared("why.cheaperPower", now, before)
                                            .with("unit", unit.code()),
                                    now,
                                    before,
                                    scene.referredCost(unit, each),
                                    scene.prices().spot(each))
                                    .stream());
                })
                .findFirst();
    }

    private Optional<Decision> exchange(MarketHour hour) {
        Quantity planned = scene.plan(hour.day()).exports(hour);
        if (!planned.isKnown() || scene.rows(TradedEnergy.EXPORTS).isEmpty()) {
            return Optional.empty();
        }
        Quantity exported = Figure.sum(
                        List.copyOf(TradedEnergy.in(scene.market().snapshot(), TradedEnergy.EXPORTS, hour)
                                .values()))
                .named(new Term("column.medida_mw", Measure.MW), hour);
        return when(
                exported.minus(planned).magnitude().exceeds(scene.tolerance(hour.day())),
                hour,
                () -> compared("why.otherExchange", exported, planned),
                exported,
                planned);
    }

    /** A redispatch answers what it finds under way: from the hour in which the ground arose until two hours after this one. Hours must come in order. */
    private Trigger answer(MarketHour hour, TriggerCause cause, Decision grounds) {
        MarketHour onset = onsets.getOrDefault(List.of(cause, hour.plus(-1)), hour);
        onsets.put(List.of(cause, hour), onset);
        Step[] issued = scene.market().snapshot().rows(Redispatches.SHEET).stream()
                .filter(row -> !row.get(Common.START).isBefore(onset.start())
                        && !row.get(Common.START).isAfter(hour.plus(3).start()))
                .map(row -> row.fact(Common.START))
                .toArray(Step[]::new);
        if (issued.length == 0) {
            findings.add(UNANSWERED
                    .about(Captioned.of(cause), Rule.REDISPATCH.clause())
                    .on(hour.day())
                    .with("hour", hour.hour())
                    .with("cause", grounds.reason())
                    .at(grounds));
        }
        return new Trigger(
                hour,
                cause,
                grounds,
                Rule.REDISPATCH.decides(
                        Term.of("column.redespachada"),
                        List.of(hour),
                        issued.length > 0,
                        Message.of("why.redispatched"),
                        issued));
    }

    private static Message compared(String key, Quantity value, Quantity other) {
        return Message.of(key)
                .with("value", Numerals.fixed(value.value(), 1))
                .with("other", Numerals.fixed(other.value(), 1));
    }

    private static Optional<Decision> when(boolean holds, MarketHour hour, Supplier<Message> reason, Step... evidence) {
        return holds
                ? Optional.of(
                        Rule.REDISPATCH.decides(Term.of("column.causa"), List.of(hour), true, reason.get(), evidence))
                : Optional.empty();
    }
}
