package cotejo.rules.inputs;

import cotejo.rules.text.Choice;

/** A participant's role in the market. */
public enum ParticipantType implements Choice {
    GENERATOR("generador"),
    DISTRIBUTOR("distribuidor"),
    LARGE_USER("gran_usuario"),
    TRADER("comercializador"),
    EXPORTER("exportador"),
    IMPORTER("importador"),
    TRANSMITTER("transportista");

    private final String code;

    ParticipantType(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}
