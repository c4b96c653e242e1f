package cotejo.rules.filing;

import cotejo.rules.text.Choice;

/** The likely cause of a difference from a filed figure. */
public enum Suspect implements Choice {
    OTHER_READING("otra_lectura"),
    OTHER_TEXT("otro_texto"),
    MARGIN_NOT_HALVED("margen_sin_dividir"),
    CAP_NOT_APPLIED("tope_sin_aplicar"),
    FAILURE_IGNORED("falla_ignorada"),
    KILOWATTS("kw_por_mw"),
    HOUR_SHIFT("hora_corrida"),
    MONTH_DAYS("dias_del_mes"),
    SIGN("signo"),
    DOUBLED("doble"),
    HALVED("mitad"),
    NOT_FILED("no_informado"),
    ONLY_FILED("solo_informado"),
    NOT_COMPUTABLE("sin_calculo"),
    UNEXPLAINED("sin_explicar");

    private final String code;

    Suspect(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}
