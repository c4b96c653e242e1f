package cotejo.dispatch.model;

import cotejo.dispatch.plan.CostCurve;
import cotejo.dispatch.plan.Slot;
import cotejo.dispatch.solver.Linear;
import cotejo.dispatch.solver.MipBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A plant's power in one period, with its cost. */
record Output(MipBuilder builder, Trajectory trajectory, Slot slot, int period, double hours) {
    /** A published step begins just past the end of the one before. */
    private static final double JUST_PAST = 1e-3;

    private record Piece(double low, double high, CostCurve.Stretch stretch) {
        double costAt(double power) {
            return stretch.fixed() + stretch.slope() * power;
        }
    }

    Linear power(Linear on) {
        List<Piece> pieces = new ArrayList<>();
        List<CostCurve.Stretch> stretches = slot.cost().stretches();
        for (int index = slot.cost().indexAt(slot.minimum());
                index <= slot.cost().indexAt(Math.max(slot.minimum(), slot.ceiling()));
                index++) {
            double low =
                    pieces.isEmpty() ? slot.minimum() : stretches.get(index - 1).upTo();
            pieces.add(new Piece(
                    low,
                    Math.max(low, Math.min(slot.ceiling(), stretches.get(index).upTo())),
                    stretches.get(index)));
        }
        return pieces.size() == 1
                ? single(pieces.get(0), on)
                : isConvex(pieces) ? filling(pieces, on) : choosing(pieces, on);
    }

    private Linear single(Piece piece, Linear on) {
        Linear power = builder.number(on.isConstant() ? piece.low() : 0, piece.high(), period);
        builder.cost(on.times(piece.stretch().fixed())
                .plus(power.times(piece.stretch().slope()))
                .times(hours));
        if (!on.isConstant()) {
            builder.atMost(on.times(piece.low()), power);
            trajectory.limit(power.minus(on.times(piece.low())), period, 0, piece.high() - piece.low(), false);
        }
        return power;
    }

    /** Each piece is dearer than the last, so they fill in order by themselves. */
    private Linear filling(List<Piece> pieces, Linear on) {
        List<Linear> parts = new ArrayList<>(List.of(on.times(slot.minimum())));
        builder.cost(on.times(pieces.get(0).costAt(slot.minimum()) * hours));
        for (Piece piece : pieces) {
            Linear part = builder.number(0, piece.high() - piece.low(), period);
            builder.cost(part.times(piece.stretch().slope() * hours));
            trajectory.limit(part, period, piece.low() - slot.minimum(), piece.high() - slot.minimum(), false);
            parts.add(part);
        }
        return Linear.sum(parts);
    }

    /** Exactly one piece holds the power. */
    private Linear choosing(List<Piece> pieces, Linear on) {
        List<Linear> chosen = new ArrayList<>();
        List<Linear> parts = new ArrayList<>();
        for (Piece piece : pieces) {
            double low = chosen.isEmpty() ? piece.low() : Math.min(piece.high(), piece.low() + JUST_PAST);
            Linear holds = builder.integer(0, 1, period);
            Linear above = builder.number(0, piece.high() - low, period);
            builder.atMost(above, holds.times(piece.high() - low));
            builder.cost(holds.times(piece.costAt(low))
                    .plus(above.times(piece.stretch().slope()))
                    .times(hours));
            chosen.add(holds);
            parts.add(holds.times(low).plus(above));
        }
        builder.equal(Linear.sum(chosen), on);
        Linear power = Linear.sum(parts);
        trajectory.limit(power.minus(on.times(slot.minimum())), period, 0, slot.ceiling() - slot.minimum(), false);
        return power;
    }

    private static boolean isConvex(List<Piece> pieces) {
        return IntStream.range(1, pieces.size()).allMatch(index -> {
            Piece lower = pieces.get(index - 1);
            Piece upper = pieces.get(index);
            return upper.stretch().slope() >= lower.stretch().slope() - 1e-9
                    && Math.abs(upper.costAt(upper.low()) - lower.costAt(upper.low())) < 1e-6;
        });
    }
}
