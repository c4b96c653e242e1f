package cotejo.rules.energy;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.AgcTelemetry;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.TelemeteredEnergy;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** NCC-8 A.8.1.1.7 h: a plant's one meter is split among its units by their telemetered energy or, for want of it, by their programme. */
final class MeterSplit {
    private static final Term ENERGY = new Term("column.energia_mwh", Measure.MWH);
    private static final Term PLANT_PROGRAMME = new Term("term.plantProgramme", Measure.MWH);
    private static final Term PLANT_TOTAL = new Term("term.plantTelemetry", Measure.MWH);

    /** With more than a twentieth of an hour's samples lost, their mean is no longer its energy. */
    private static final double LEAST_SAMPLES = 0.95 * 3600 / AgcTelemetry.SECONDS_APART;

    private final Market market;
    private final Map<UnitCode, Map<MarketHour, List<Row>>> samples;

    private final BiFunction<Unit, MarketHour, Optional<Quantity>> programme;

    /** {@code programme} gives a unit's own programmed energy, if it has any. */
    MeterSplit(Market market, BiFunction<Unit, MarketHour, Optional<Quantity>> programme) {
        this.programme = programme;
        this.market = market;
        this.samples = market.snapshot().rows(AgcTelemetry.SHEET).stream()
                .collect(groupingBy(
                        row -> row.get(Units.UNIT),
                        groupingBy(row -> MarketHour.containing(row.get(AgcTelemetry.TIME)))));
    }

    /** Only the hours for which one of the units has telemetry or a programme of its own. */
    List<MeterShare> shares(Row plant, List<Unit> units) {
        return units.isEmpty()
                ? List.of()
                : MarketHour.of(plant.get(Common.DAY)).stream()
                        .filter(hour -> units.stream()
                                .anyMatch(unit -> telemetered(unit, hour).isKnown()
                                        || programme.apply(unit, hour).isPresent()))
                        .flatMap(hour -> units.stream().map(unit -> share(plant, unit, hour)))
                        .toList();
    }

    MeterShare share(Row plant, Unit unit, MarketHour hour) {
        Quantity metered = plant.figure(Generation.ENERGY, hour.hour() - 1);
        Quantity own = telemetered(unit, hour);
        List<Unit> members = market.fleet().membersOf(unit.plant(), hour.day());
        Quantity all = Figure.sum(members, member -> telemetered(member, hour)).named(PLANT_TOTAL, unit.plant(), hour);
        if (members.size() > 1 && programme.apply(unit, hour).isPresent() && !hasTelemetry(unit.plant(), hour.day())) {
            return new MeterShare(hour, unit, metered, own, byProgramme(metered, unit, members, hour));
        }
        Figure part = metered.value() == 0 || members.size() == 1
                ? metered
                : metered.times(own).over(all);
        return new MeterShare(hour, unit, metered, own, part.as(ENERGY, Rule.METER_SPLIT.clause(), unit.code(), hour));
    }

    boolean hasTelemetry(UnitCode plant, LocalDate day) {
        if (samples.isEmpty() && !market.snapshot().has(TelemeteredEnergy.SHEET)) {
            return false;
        }
        Set<UnitCode> codes =
                market.fleet().membersOf(plant, day).stream().map(Unit::code).collect(Collectors.toSet());
        return Days.on(market.snapshot(), TelemeteredEnergy.SHEET, day).stream()
                        .anyMatch(row -> codes.contains(row.get(Units.UNIT)))
                || codes.stream()
                        .filter(samples::containsKey)
                        .anyMatch(code -> MarketHour.of(day).stream()
                                .anyMatch(samples.getOrDefault(code, Map.of())::containsKey));
    }

    private Quantity byProgramme(Quantity metered, Unit unit, List<Unit> members, MarketHour hour) {
        Quantity all = Figure.sum(members.stream()
                        .flatMap(member -> programme.apply(member, hour).stream())
                        .toList())
                .named(PLANT_PROGRAMME, unit.plant(), hour);
        if (all.value() == 0 && metered.value() != 0) {
            return Quantity.missing(
                    ENERGY,
                    List.of(unit.code(), hour),
                    Message.of("gap.nothingProgrammed")
                            .with("plant", unit.plant())
                            .with("hour", hour),
                    metered.source().orElse(null));
        }
        return (metered.value() == 0
                        ? metered
                        : metered.times(programme.apply(unit, hour).orElseThrow())
                                .over(all))
                .named(ENERGY, unit.code(), hour)
                .because(Message.of("why.splitByProgramme").with("plant", unit.plant()));
    }

    private Quantity telemetered(Unit unit, MarketHour hour) {
        Term term = TelemeteredEnergy.ENERGY.term();
        List<Row> sampled = samples.getOrDefault(unit.code(), Map.of()).getOrDefault(hour, List.of());
        return Days.on(market.snapshot(), TelemeteredEnergy.SHEET, hour.day()).stream()
                .filter(row -> row.get(Units.UNIT).equals(unit.code()))
                .map(row -> row.figure(TelemeteredEnergy.ENERGY, hour.hour() - 1))
                .filter(Quantity::isKnown)
                .findFirst()
                .orElseGet(() -> sampled.size() >= LEAST_SAMPLES
                        ? Figure.sum(sampled, row -> row.figure(AgcTelemetry.POWER))
                                .over(sampled.size())
                                .named(term, unit.code(), hour)
                        : Quantity.missing(
                                term,
                                List.of(unit.code(), hour),
                                Message.of("gap.telemetry")
                                        .with("unit", unit.code())
                                        .with("hour", hour)));
    }
}
