package cotejo.dispatch.plan;

/** When a plant is cut in a surplus (NCC-1 A1.2.8.2.2). Those of one turn and region are cut in the same proportion. */
public enum SurplusTurn {
    /** Whenever that costs least. */
    NONE,
    FIRST,
    /** Only once the first of its region give nothing. */
    LAST
}
