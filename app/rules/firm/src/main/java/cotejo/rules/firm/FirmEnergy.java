package cotejo.rules.firm;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.FirmEnergyReading;
import cotejo.rules.inputs.HydroProduction;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Setting;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * NCC-2 2.1.5 b: the energy exceeded with 95 % probability in the critical stage.
 *
 * @param productions the unit's production under each series, driest first; empty when the energy is declared
 */
public record FirmEnergy(Quantity energy, List<Quantity> productions) {
    private static final Term ENERGY = new Term("column.energia_firme_mwh", Measure.MWH);
    private static final Term RANK = new Term("term.rank", Measure.RATIO);
    private static final Term PLANT_POWER = new Term("term.plantPower", Measure.MW);
    private static final double SHORTFALL_PROBABILITY = 0.05;
    /** The driest of n series is exceeded n times in n + 1. */
    private static final int SERIES_NEEDED = 19;

    static FirmEnergy of(Unit unit, CriticalStage stage, Market market, Span.SeasonalYear year) {
        if (unit.declares(Units.FIRM_ENERGY) || !unit.is(Technology.HYDRO)) {
            return new FirmEnergy(unit.figure(Units.FIRM_ENERGY), List.of());
        }
        Hydrology hydrology = stage.hydrology().orElse(null);
        if (hydrology == null) {
            return missing(unit, stage.days().whyUnknown());
        }
        if (!hydrology.covers(unit.code()) && !hydrology.covers(unit.plant())) {
            return missing(unit, Message.of("gap.unitProduction").with("unit", unit.code()));
        }
        Function<String, Quantity> production =
                production(unit, hydrology, market.fleet().on(year.first()));
        Setting<FirmEnergyReading> reading = market.settings().on(Parameter.FIRM_ENERGY_SERIES, year.first());
        Function<String, Quantity> dryness =
                reading.value() == FirmEnergyReading.SYSTEM_SERIES ? hydrology::total : production;
        Map<String, Quantity> keys = hydrology.series().stream().collect(toMap(series -> series, dryness));
        Optional<Quantity> gap = hydrology.series().stream()
                .map(series -> requireNonNull(keys.get(series)))
                .filter(key -> !key.isKnown())
                .findFirst();
        if (gap.isPresent()) {
            return missing(unit, gap.get().whyUnknown());
        }
        List<Quantity> sorted = hydrology.series().stream()
                .sorted(Comparator.comparingDouble(series ->
                        Decimals.orderKey(requireNonNull(keys.get(series)).value())))
                .map(production)
                .toList();
        return new FirmEnergy(interpolate(unit, sorted, reading), sorted);
    }

    /** The share of the series that exceed the one at {@code index}, by the Weibull position. */
    public double exceedance(int index) {
        return 1 - (index + 1.0) / (productions.size() + 1);
    }

    /** A warning when even the driest series is exceeded less than 95 % of the time. */
    public Optional<Message> tooFewSeries() {
        return tooFew(productions);
    }

    private static Optional<Message> tooFew(List<Quantity> series) {
        return series.isEmpty() || series.size() >= SERIES_NEEDED
                ? Optional.empty()
                : Optional.of(Message.of("why.firmEnergyFewSeries")
                        .with("count", series.size())
                        .with("needed", SERIES_NEEDED));
    }

    private static Quantity interpolate(Unit unit, List<Quantity> sorted, Setting<FirmEnergyReading> reading) {
        Quantity rank = Figure.of(1)
                .max(Figure.of(SHORTFALL_PROBABILITY)
                        .times(Figure.of(sorted.size()).plus(Figure.of(1))))
                .as(RANK, CriticalStage.CLAUSE)
                .because(Message.of("why.rank").with("count", sorted.size()), reading.fact());
        int below = (int) rank.value();
        Quantity drier = sorted.get(below - 1);
        Figure energy = rank.exceeds(below)
                ? drier.plus(
                        rank.minus(Figure.of(below)).times(sorted.get(below).minus(drier)))
                : drier;
        Message how =
                tooFew(sorted).orElse(Message.of(rank.exceeds(below) ? "why.firmEnergy" : "why.firmEnergyOfOneSeries"));
        return energy.as(ENERGY, CriticalStage.CLAUSE, unit.code()).because(how, rank);
    }

    /** Production given for a plant is split among its units by maximum power. */
    private static Function<String, Quantity> production(Unit unit, Hydrology hydrology, List<Unit> fleet) {
        if (hydrology.covers(unit.code())) {
            return series -> hydrology.production(series, unit.code());
        }
        List<Unit> members = fleet.stream()
                .filter(other -> other.is(Technology.HYDRO)
                        && other.plant().equals(unit.plant())
                        && !hydrology.covers(other.code()))
                .toList();
        Quantity plantPower = Figure.sum(members, member -> member.figure(Units.MAXIMUM_POWER))
                .named(PLANT_POWER, unit.plant());
        return series -> hydrology
                .production(series, unit.plant())
                .times(unit.figure(Units.MAXIMUM_POWER))
                .over(plantPower)
                .named(HydroProduction.ENERGY.term(), series, unit.code());
    }

    private static FirmEnergy missing(Unit unit, Message reason) {
        return new FirmEnergy(Quantity.missing(ENERGY, List.of(unit.code()), reason), List.of());
    }
}
