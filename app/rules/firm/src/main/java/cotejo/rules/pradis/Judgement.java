package cotejo.rules.pradis;

import cotejo.rules.text.Choice;

/** What the audit makes of one of the operator's selections. */
enum Judgement implements Choice {
    AUDITED("auditada"),
    NOT_A_CANDIDATE("no_era_candidata"),
    TOO_MANY("semana_con_mas_de_dos"),
    NOT_AUDITED("sin_auditar");

    private final String code;

    Judgement(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}
