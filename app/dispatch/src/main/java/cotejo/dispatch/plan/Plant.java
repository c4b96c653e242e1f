package cotejo.dispatch.plan;

import cotejo.rules.market.UnitCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whatever the dispatch can call on, with a slot for each period. {@code region} is empty if it is in none. */
public record Plant(
        UnitCode code,
        Resource resource,
        List<Slot> slots,
        Dynamics dynamics,
        List<Packet> packets,
        @Nullable Reservoir reservoir,
        @Nullable Storage storage,
        String region,
        SurplusTurn turn) {
    /** Bounds on its MWh from the period {@code first} to before {@code end}. */
    public record Packet(int first, int end, double least, double most) {}

    /** Water as the MWh that it would give. It must end at {@code closing} or above, and let {@code release} MW go, turbined or spilt. */
    public record Reservoir(
            double least, double most, double initial, double closing, double release, double waterValue) {}

    /** It charges only from the plant's own inflow, and each day starts and ends at {@code initial} MWh (NCC-1 A1.2.11, 1.3.2.3 e). */
    public record Storage(double energy, double power, double efficiency, double initial) {}

    /** Wind and sun are cut first, and any other by its cost. */
    public Plant(
            UnitCode code,
            Resource resource,
            List<Slot> slots,
            Dynamics dynamics,
            List<Packet> packets,
            @Nullable Reservoir reservoir,
            @Nullable Storage storage,
            String region) {
        this(
                code,
                resource,
                slots,
                dynamics,
                packets,
                reservoir,
                storage,
                region,
                resource.isCurtailedProRata() ? SurplusTurn.FIRST : SurplusTurn.NONE);
    }

    public static Plant of(UnitCode code, Resource resource, List<Slot> slots, Dynamics dynamics) {
        return new Plant(code, resource, slots, dynamics, List.of(), null, null, "");
    }

    public Plant in(SurplusTurn other) {
        return new Plant(code, resource, slots, dynamics, packets, reservoir, storage, region, other);
    }
}
