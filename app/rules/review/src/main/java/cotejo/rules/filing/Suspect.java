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
    LEFT_OUT("parte_omitida"),
    COUNTED_TWICE("parte_repetida"),
    OTHER_OFFER("otra_oferta"),
    OTHER_CAP("otro_tope"),
    PROGRAMMED_ENERGY("energia_del_programa"),
    FORECAST_PRICE("precio_del_programa"),
    SEVERAL("varias_causas"),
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
