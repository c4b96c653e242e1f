package cotejo.rules.trend;

import cotejo.rules.forced.ForcedHour;
import cotejo.rules.market.RroReason;
import cotejo.rules.text.Choice;

/** Who bears an overcost under NCC-5 5.4, 5.5 and 5.7. */
public enum Payer implements Choice {
    CONSUMERS("paga_consumidores"),
    PRODUCERS("paga_productores"),
    EXPORTERS("paga_exportadores"),
    SPOT_BUYERS("paga_compradores_spot"),
    RESPONSIBLE("paga_responsable"),
    /** The hour's RRO assignments divide it among several. */
    BY_ASSIGNMENT("paga_segun_asignacion");

    private final String code;

    Payer(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }

    static Payer of(ForcedHour each) {
        return switch (each.cause()) {
            case OPERATOR, SECURITY, REMAINDER, WATER_RELEASE, START_STOP -> CONSUMERS;
            case MAIN_GRID -> PRODUCERS;
            case EXPORT -> EXPORTERS;
            case SPOT_IMPORT -> SPOT_BUYERS;
            case SECONDARY_GRID, EXISTING_CONTRACT, FIRM_IMPORT, OWN_REQUEST, CONSUMER -> RESPONSIBLE;
            case RESERVE ->
                each.responsible().isPresent()
                        ? RESPONSIBLE
                        : each.assignments().isEmpty()
                                        || each.assignments().stream()
                                                .anyMatch(held -> held.reason() == RroReason.NORMAL)
                                ? CONSUMERS
                                : BY_ASSIGNMENT;
        };
    }
}
