package cotejo.desktop.widgets;

import cotejo.rules.market.Technology;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One colour for each technology, on every screen. */
public final class TechnologyColours {
    public static final List<Technology> BASE_LOAD_FIRST = List.of(
            Technology.GEOTHERMAL,
            Technology.STEAM_TURBINE,
            Technology.HYDRO,
            Technology.WIND,
            Technology.SOLAR,
            Technology.HYBRID,
            Technology.ENGINE,
            Technology.GAS_TURBINE,
            Technology.IMPORT);

    private TechnologyColours() {}

    public static String of(@Nullable Technology technology) {
        return technology == null
                ? "idle"
                : Plot.colour(
                        switch (technology) {
                            case HYDRO -> 0;
                            case ENGINE -> 1;
                            case GEOTHERMAL -> 2;
                            case GAS_TURBINE -> 3;
                            case IMPORT -> 4;
                            case STEAM_TURBINE -> 5;
                            case SOLAR -> 6;
                            case WIND -> 7;
                            case HYBRID -> 8;
                        });
    }
}
