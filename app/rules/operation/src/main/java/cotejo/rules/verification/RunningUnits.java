package cotejo.rules.verification;

import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Decimals;
import cotejo.rules.inputs.Market;
import cotejo.rules.market.Band;
import cotejo.rules.market.MarketHour;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads from one day's programme who runs in each hour, and how freely. It never looks at the published price. */
final class RunningUnits {
    private static final Comparator<RunningUnit> DEAREST_FIRST = Comparator.comparingDouble(
                    (RunningUnit unit) -> -Decimals.orderKey(unit.cost().value()))
            .thenComparing(RunningUnit::code);

    private final ListedCosts costs;
    private final RunningPlants plants;
    private final RunningImports imports;

    RunningUnits(Market market, Prices prices, LocalDate day) {
        this.costs = new ListedCosts(market, prices, day);
        this.plants = new RunningPlants(market, costs, day);
        this.imports = new RunningImports(market, costs, day);
    }

    boolean knowsColours() {
        return plants.knowsColours();
    }

    /** The dearest first, and last any whose cost the programme does not give. */
    List<RunningUnit> in(MarketHour hour) {
        return Stream.concat(plants.in(hour).stream(), imports.in(hour, plants.cheapestForExport(hour)).stream())
                .sorted(DEAREST_FIRST)
                .toList();
    }

    /** The one that would set the price if the units were ranked by the night's list instead of the hour's. */
    Optional<RunningUnit> lastInNightOrder(List<RunningUnit> stack) {
        return stack.stream()
                .filter(unit ->
                        unit.maySetPrice() && costs.of(unit.code(), Band.VALLEY).isKnown())
                .max(Comparator.comparingDouble(unit ->
                        Decimals.orderKey(costs.of(unit.code(), Band.VALLEY).value())));
    }
}
