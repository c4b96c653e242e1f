package cotejo.rules.market;

import cotejo.rules.text.Choice;
import java.util.List;

/** The time bands of a day (NCC-1 1.1.4). */
public enum Band implements Choice {
    VALLEY("minima"),
    MIDDLE("media"),
    PEAK("maxima");

    private final String code;

    Band(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }

    @Override
    public List<String> otherNames() {
        return List.of("demanda " + code, "banda " + code);
    }
}
