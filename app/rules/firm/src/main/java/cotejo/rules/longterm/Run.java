package cotejo.rules.longterm;

import cotejo.rules.market.Band;
import cotejo.rules.market.UnitCode;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A hydrothermal system through its weeks, in plain numbers. Costs are referred to the market's node. */
public record Run(List<Hydro> hydro, List<Week> weeks) {
    /** How far a plant can move its water. */
    public enum Holding {
        NONE,
        WEEK,
        SEASON
    }

    /**
     * {@code yield} is the MW that each m³/s of its basin gives it. Levels are in MWh, and {@code release} in MW.
     *
     * @param pond the MWh that a daily plant can move within a day; infinite if nothing limits it
     */
    public record Hydro(
            UnitCode code,
            String basin,
            double yield,
            Holding holding,
            double cost,
            double least,
            double most,
            double initial,
            double release,
            double pond) {
        public Hydro(
                UnitCode code,
                String basin,
                double yield,
                Holding holding,
                double cost,
                double least,
                double most,
                double initial,
                double release) {
            this(code, basin, yield, holding, cost, least, most, initial, release, Double.POSITIVE_INFINITY);
        }
    }

    /** {@code variable} is the MW of wind and sun. */
    public record Block(double hours, Band band, double demand, double variable) {}

    /** {@code slow} if it takes over an hour to start. */
    public record Offer(UnitCode code, double power, double cost, boolean slow) {}

    /** The last step has no limit, whatever its share of demand. */
    public record FailureStep(double share, double cost) {}

    /** {@code hydroPower} has the MW of each of the run's hydro plants. */
    public record Week(List<Block> blocks, List<Offer> offers, List<Double> hydroPower, List<FailureStep> failure) {
        public double hours() {
            return blocks.stream().mapToDouble(Block::hours).sum();
        }

        Week exporting(double power) {
            return new Week(
                    blocks.stream()
                            .map(block -> new Block(block.hours, block.band, block.demand + power, block.variable))
                            .toList(),
                    offers,
                    hydroPower,
                    failure);
        }

        public Week keeping(Predicate<Offer> kept) {
            return new Week(blocks, offers.stream().filter(kept).toList(), hydroPower, failure);
        }
    }

    public Run withoutHydro(Set<UnitCode> units) {
        List<Integer> kept = IntStream.range(0, hydro.size())
                .filter(plant -> !units.contains(hydro.get(plant).code))
                .boxed()
                .toList();
        return new Run(
                kept.stream().map(hydro::get).toList(),
                weeks.stream()
                        .map(week -> new Week(
                                week.blocks,
                                week.offers,
                                kept.stream().map(week.hydroPower::get).toList(),
                                week.failure))
                        .toList());
    }

    Run exporting(List<Double> power) {
        return new Run(
                hydro,
                IntStream.range(0, weeks.size())
                        .mapToObj(index -> weeks.get(index).exporting(power.get(index)))
                        .toList());
    }

    void addTo(Digest digest) {
        hydro.forEach(each -> digest.add(
                each.code + "|" + each.basin + "|" + each.holding,
                each.yield,
                each.cost,
                each.least,
                each.most,
                each.initial,
                each.release));
        hydro.stream()
                .filter(each -> Double.isFinite(each.pond))
                .forEach(each -> digest.add(each.code.text(), each.pond));
        for (Week week : weeks) {
            week.blocks.forEach(block -> digest.add(block.band.code(), block.hours, block.demand, block.variable));
            week.offers.forEach(offer -> digest.add(offer.code.text(), offer.power, offer.cost, offer.slow ? 1 : 0));
            week.hydroPower.forEach(power -> digest.add("", power));
            week.failure.forEach(step -> digest.add("", step.share, step.cost));
        }
    }
}
