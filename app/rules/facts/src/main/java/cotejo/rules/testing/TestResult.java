package cotejo.rules.testing;

import cotejo.rules.text.Choice;

/** How an availability test ended. */
public enum TestResult implements Choice {
    PASSED("superada"),
    FAILED("fallida"),
    VOID("anulada"),
    UNKNOWN("sin_dato");

    private final String code;

    TestResult(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}
