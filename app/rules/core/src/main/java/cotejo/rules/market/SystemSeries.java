package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** The system-wide columns of the daily programme. */
public enum SystemSeries implements Choice {
    GENERATION("generacion"),
    DEMAND("demanda"),
    REGIONAL_EXCHANGE("intercambio_ser"),
    MEXICO_EXCHANGE("intercambio_mexico"),
    RRO_UP("rro_subir"),
    RRO_DOWN("rro_bajar");

    private final String code;

    SystemSeries(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}
