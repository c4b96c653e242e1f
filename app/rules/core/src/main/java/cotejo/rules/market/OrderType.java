package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** What a dispatch order asks of a unit (NCC-1 1.6.4.6). */
public enum OrderType implements Choice {
    SYNCHRONISE("sincronizar"),
    POWER("potencia"),
    DISCONNECT("desconectar");

    private final String code;

    OrderType(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}
