package cotejo.rules.offering;

import cotejo.rules.explain.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The round prices at which a curve is worked out when the user names none. */
final class PriceGrid {
    private static final int MOST_STEPS = 64;

    /** Past the dearest offer taken, only rivals that would have to start are left. */
    private static final double BEYOND_DEAREST = 1.25;

    private PriceGrid() {}

    /** From 0, and ending at the cap where that is known. */
    static List<Double> of(double dearest, Quantity cap) {
        double top = Math.max(1, BEYOND_DEAREST * dearest);
        double decade = Math.pow(10, Math.floor(Math.log10(top / MOST_STEPS)));
        double step = Math.max(
                1,
                DoubleStream.of(1, 2, 2.5, 5, 10)
                        .map(round -> round * decade)
                        .filter(each -> each * MOST_STEPS >= top)
                        .findFirst()
                        .orElseThrow());
        // Down to the cent, so that it is a price that could be offered.
        Optional<Double> highest = cap.result().map(value -> Math.floor(value * 100 + 1e-6) / 100);
        return Stream.concat(
                        IntStream.rangeClosed(0, (int) Math.ceil(top / step))
                                .mapToObj(index -> index * step)
                                .filter(price -> highest.isEmpty() || price < highest.get()),
                        highest.stream())
                .toList();
    }
}
