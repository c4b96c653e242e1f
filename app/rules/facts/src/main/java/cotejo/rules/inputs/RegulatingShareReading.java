package cotejo.rules.inputs;

import cotejo.rules.text.Choice;

/** How units with a surplus share what was collected for regulating reserve. */
public enum RegulatingShareReading implements Choice {
    BY_BALANCE("saldo"),
    BY_RESERVE("reserva_aportada");

    private final String code;

    RegulatingShareReading(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}
