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
import java.util.List;
import java.util.Map;

/** NCC-8 A.8.1.1.7 h: a plant's one meter is split among its units by their telemetered energy. */
final class MeterSplit {
    private static final Term ENERGY = new Term("column.energia_mwh", Measure.MWH);
    private static final Term PLANT_TOTAL = new Term("term.plantTelemetry", Measure.MWH);

    /** With more than a twentieth of an hour's samples lost, their mean is no longer its energy. */
    private static final double LEAST_SAMPLES = 0.95 * 3600 / AgcTelemetry.SECONDS_APART;

    private final Market market;
    private final Map<UnitCode, Map<MarketHour, List<Row>>> samples;

    MeterSplit(Market market) {
        this.market = market;
        this.samples = market.snapshot().rows(AgcTelemetry.SHEET).stream()
                .collect(groupingBy(
                        row -> row.get(Units.UNIT),
                        groupingBy(row -> MarketHour.containing(row.get(AgcTelemetry.TIME)))));
    }

    /** Only the hours for which one of the units has telemetry. */
    List<MeterShare> shares(Row plant, List<Unit> units) {
        return units.isEmpty()
                ? List.of()
                : MarketHour.of(plant.get(Common.DAY)).stream()
                        .filter(hour -> units.stream()
                                .anyMatch(unit -> telemetered(unit, hour).isKnown()))
                        .flatMap(hour -> units.stream().map(unit -> share(plant, unit, hour)))
                        .toList();
    }

    MeterShare share(Row plant, Unit unit, MarketHour hour) {
        Quantity metered = plant.figure(Generation.ENERGY, hour.hour() - 1);
        Quantity own = telemetered(unit, hour);
        List<Unit> members = market.fleet().membersOf(unit.plant(), hour.day());
        Quantity all = Figure.sum(members, member -> telemetered(member, hour)).named(PLANT_TOTAL, unit.plant(), hour);
        Figure part = metered.value() == 0 || members.size() == 1
                ? metered
                : metered.times(own).over(all);
        return new MeterShare(hour, unit, metered, own, part.as(ENERGY, Rule.METER_SPLIT.clause(), unit.code(), hour));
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
