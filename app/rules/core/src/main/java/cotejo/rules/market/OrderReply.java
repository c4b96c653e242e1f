package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** How a generator answered a dispatch order (NCC-1 1.6.4.3). */
public enum OrderReply implements Choice {
    ACCEPTED("aceptada"),
    UNSAFE("rechazo_seguridad"),
    ABOVE_CAPACITY("rechazo_capacidad"),
    REFUSED("rechazo_otro"),
    NONE("sin_respuesta");

    private final String code;

    OrderReply(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}
