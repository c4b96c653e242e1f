package cotejo.desktop.widgets;

import java.util.List;
import java.util.function.DoubleFunction;

/** Shares a table's width among its columns. */
final class WidthSharing {
    private static final int HALVINGS = 20;

    /**
     * What a column asks for. It cuts nothing at {@code least}, reads well at {@code easy} and needs no second line at
     * {@code whole}; they come in that order.
     */
    record Claim(double least, double easy, double whole) {}

    private WidthSharing() {}

    /** Whole pixels. They add up to no more than the room whenever the least widths do. */
    static List<Double> share(List<Claim> claims, double room) {
        if (claims.stream().mapToDouble(Claim::least).sum() > room) {
            // It scrolls sideways in any case, so nothing is gained by tall rows.
            return claims.stream().map(Claim::easy).toList();
        }
        if (claims.stream().mapToDouble(Claim::easy).sum() > room) {
            return widest(
                    room,
                    part -> claims.stream()
                            .map(claim -> between(claim.least(), claim.easy(), part))
                            .toList());
        }
        return widest(
                room,
                part -> claims.stream()
                        .map(claim -> between(claim.easy(), claim.whole(), part))
                        .toList());
    }

    private static double between(double from, double until, double part) {
        return Math.floor(from + part * (until - from));
    }

    private static List<Double> widest(double room, DoubleFunction<List<Double>> widths) {
        double fits = 0;
        double step = 1;
        for (int halving = 0; halving < HALVINGS && fits < 1; halving++, step /= 2) {
            if (widths.apply(fits + step).stream().mapToDouble(each -> each).sum() <= room) {
                fits += step;
            }
        }
        return widths.apply(fits);
    }
}
