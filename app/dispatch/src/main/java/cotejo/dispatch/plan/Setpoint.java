package cotejo.dispatch.plan;

import cotejo.rules.market.UnitCode;
import java.util.List;

/** What a plant does in one period, in MW. {@code level} is what it has stored at the end, in MWh, or NaN. */
public record Setpoint(boolean on, double power, double spinning, List<Margin> margins, double level) {
    public static final Setpoint OFF = at(0, List.of());

    /** One unit's RRO. */
    public record Margin(UnitCode unit, double up, double down) {}

    public static Setpoint at(double power, List<Margin> margins) {
        return new Setpoint(power > 0, power, 0, margins, Double.NaN);
    }

    public double up() {
        return margins.stream().mapToDouble(Margin::up).sum();
    }

    public double down() {
        return margins.stream().mapToDouble(Margin::down).sum();
    }
}
