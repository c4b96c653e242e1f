package cotejo.training;

import cotejo.rules.text.Choice;

/** How an answer was marked. */
public enum Verdict implements Choice {
    RIGHT("correcta"),
    USUAL_MISTAKE("error_comun"),
    WRONG("incorrecta"),
    UNREADABLE("ilegible"),
    BLANK("sin_responder");

    private final String code;

    Verdict(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }

    public boolean isAttempt() {
        return this != UNREADABLE && this != BLANK;
    }
}
