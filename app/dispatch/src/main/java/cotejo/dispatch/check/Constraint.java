package cotejo.dispatch.check;

import cotejo.rules.explain.Measure;
import cotejo.rules.text.Choice;

/** What a schedule can break. */
public enum Constraint implements Choice {
    UNMET_DEMAND("demanda_sin_cubrir"),
    SURPLUS("excedente_generacion"),
    RRO_UP("falta_rro_subir"),
    RRO_DOWN("falta_rro_bajar"),
    SPINNING("falta_rodante"),
    TRANSMISSION("limite_regional"),
    PRO_RATA("recorte_desigual"),
    ABOVE_LIMIT("sobre_disponible"),
    BELOW_MINIMUM("bajo_minimo"),
    BELOW_FLOOR("bajo_obligada"),
    NO_OFFER("sin_oferta"),
    SMALL_MARGIN("margen_menor"),
    ABOVE_RANGE("sobre_rango"),
    RAMP("rampa"),
    TIME_UP("tiempo_en_linea"),
    TIME_DOWN("tiempo_apagada"),
    PACKET("paquete_energia"),
    RESERVOIR("embalse"),
    STORAGE("almacenamiento");

    private final String code;

    Constraint(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }

    /** That in which a breach is measured. */
    public Measure measure() {
        return switch (this) {
            case TIME_UP, TIME_DOWN -> Measure.HOURS;
            case PACKET, RESERVOIR, STORAGE -> Measure.MWH;
            default -> Measure.MW;
        };
    }
}
