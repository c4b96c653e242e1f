package cotejo.training;

import cotejo.rules.inputs.Parameter;
import cotejo.rules.market.Band;
import cotejo.rules.merit.MeritEntry;
import cotejo.rules.review.Review;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the first lesson's pictures show: a case's merit list, filled up to a demand. The cheapest plant is the one that
 * holds the RRO.
 *
 * @param regulating the fraction of what it generates that every plant keeps as regulating reserve
 */
public record PlantStack(List<Plant> plants, double regulating) {
    private static final double NOTHING = 1e-6;

    /** {@code mw} is what it can deliver once it has kept its regulating reserve. */
    public record Plant(String name, double mw, double cost) {}

    /** What one plant generates. */
    public record Output(Plant plant, double mw) {}

    /** The plants that run, cheapest first, and the demand that they leave unserved. */
    public record Clearing(List<Output> running, double unserved) {
        /** None when demand goes unserved, since no plant's cost is then the price. */
        public Optional<Plant> marginal() {
            return unserved > 0 || running.isEmpty()
                    ? Optional.empty()
                    : Optional.of(running.get(running.size() - 1).plant());
        }

        public double outputOf(Plant plant) {
            return running.stream()
                    .filter(output -> output.plant().equals(plant))
                    .mapToDouble(Output::mw)
                    .sum();
        }
    }

    static PlantStack of(Review review) {
        LocalDate day = review.merit().get(0).day();
        return new PlantStack(
                review.merit().stream()
                        .filter(entry -> entry.day().equals(day) && entry.band() == Band.MIDDLE)
                        .map(PlantStack::plantOf)
                        .toList(),
                review.market()
                                .settings()
                                .figure(Parameter.REGULATING_PERCENT, day)
                                .value()
                        / 100);
    }

    private static Plant plantOf(MeritEntry entry) {
        return new Plant(
                entry.unit().code().text(),
                entry.netPower().value(),
                entry.cost().value());
    }

    public double capacity() {
        return plants.stream().mapToDouble(Plant::mw).sum();
    }

    /** What it can deliver and the regulating reserve on top of that. */
    public double maximumOf(Plant plant) {
        return plant.mw() * (1 + regulating);
    }

    public Plant cheapest() {
        return plants.get(0);
    }

    public Plant dearest() {
        return plants.get(plants.size() - 1);
    }

    /** With {@code rro} MW kept free to go up. */
    public Clearing clear(double demand, double rro) {
        return clear(plants, demand, rro);
    }

    Clearing clear(List<Plant> available, double demand, double rro) {
        List<Output> running = new ArrayList<>();
        double left = demand;
        for (Plant plant : available) {
            double mw = Math.min(left, plant.mw() - (plant.equals(cheapest()) ? rro / (1 + regulating) : 0));
            if (mw > NOTHING) {
                running.add(new Output(plant, mw));
                left -= mw;
            }
        }
        return new Clearing(running, left > NOTHING ? left : 0);
    }
}
