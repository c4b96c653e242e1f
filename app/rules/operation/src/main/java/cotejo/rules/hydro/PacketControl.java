package cotejo.rules.hydro;

import cotejo.rules.text.Choice;

/** The limits on moving a reservoir's energy. */
public enum PacketControl implements Choice {
    DAILY("paquete_diario"),
    WEEKLY("paquete_semanal"),
    CLOSING("cierre_semanal");

    private final String code;

    PacketControl(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}
