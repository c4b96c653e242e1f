package cotejo.workbooks.amm;

import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.own.Mapping;
import java.util.Map;
import java.util.Set;

/** The operator's file of a year's hourly POE. These are actual prices, in a plain list with names of its own. */
public final class YearlyPrices {
    public static final Mapping MAPPING =
            new Mapping(Map.of("dia", "fecha", "usdmwh", "poe"), Map.of(), Map.of(), "", Set.of());

    private static final int TITLE_ROWS = 6;

    private YearlyPrices() {}

    public static boolean matches(Grid grid) {
        return grid.lines().stream()
                .limit(TITLE_ROWS)
                .anyMatch(line -> line.at(0).folded().equals("preciosdeoportunidaddelaenergia"));
    }
}
