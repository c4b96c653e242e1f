package cotejo.samples;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;

/** Seeded chance. {@link Random}'s algorithm is fixed by its specification, so every machine gets the same samples. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        this.random = new Random(seed);
    }

    double between(double least, double most, int decimals) {
        return round(least + (most - least) * random.nextDouble(), decimals);
    }

    /** Both ends included. */
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    static double round(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }
}
