package cotejo.rules.inputs;

import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The nodes that link the country to the regional grid. */
public final class LinkNodes {
    public static final Column<String> NODE = Column.of("nodo", ValueType.TEXT);
    public static final Column<Boolean> MAIN =
            Column.of("principal", ValueType.FLAG).byDefault(false);

    public static final Sheet SHEET = Sheet.keyed("NodosEnlace", NODE).with(LossFactors.FACTOR, MAIN);

    private LinkNodes() {}
}
