package cotejo.rules.market;

import cotejo.rules.explain.Figure;
import cotejo.rules.text.Choice;

/** Whether a result rests on the user's own data or on the operator's programme. */
public enum Basis implements Choice {
    OWN("datos_propios"),
    PROGRAMME("programa");

    private final String code;

    Basis(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }

    public static Basis of(Figure figure) {
        return of(figure.footing().programmed());
    }

    public static Basis of(boolean programmed) {
        return programmed ? PROGRAMME : OWN;
    }
}
