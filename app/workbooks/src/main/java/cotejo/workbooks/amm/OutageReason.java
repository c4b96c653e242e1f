package cotejo.workbooks.amm;

import cotejo.rules.market.OutageType;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The type of outage that a post-dispatch report's reason stands for, by how it begins. */
final class OutageReason {
    /**
     * NCC-2 annex 2.1 spares only the maintenance that is in a programme, so the time by which one is exceeded is forced.
     * It measures the unit's own availability, so a cause outside the unit is neither.
     */
    private static final Map<String, OutageType> TYPES = Map.of(
            "mantenimiento", OutageType.MAINTENANCE,
            "excede", OutageType.FORCED,
            "forzada", OutageType.FORCED,
            "disparodeunidad", OutageType.FORCED,
            "fallaalserconvocad", OutageType.FORCED,
            "degradacion", OutageType.DERATING,
            "causaexterna", OutageType.EXTERNAL,
            "noatribuible", OutageType.EXTERNAL);

    private static final Pattern UNPROGRAMMED = Pattern.compile("noprogramad|forzad|exced|emergencia");

    private OutageReason() {}

    static Optional<OutageType> of(GridPlace reason) {
        String text = reason.folded();
        return TYPES.entrySet().stream()
                .filter(entry -> text.startsWith(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .map(type -> type == OutageType.MAINTENANCE
                                && UNPROGRAMMED.matcher(text).find()
                        ? OutageType.FORCED
                        : type);
    }
}
