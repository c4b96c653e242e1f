package cotejo.rules.verification;

import cotejo.rules.text.Choice;

/** Which declared cost a real price is. */
public enum CostMatch implements Choice {
    LISTED("costo_de_lista"),
    PART_LOAD("costo_a_carga_parcial"),
    NONE("ningun_costo");

    private final String code;

    CostMatch(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}
