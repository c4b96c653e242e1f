package cotejo.dispatch.sddp;

/**
 * How one week was run, in MWh and US$.
 *
 * @param production by hydro plant
 * @param level as the week ends, by reservoir, as is {@code spill}
 * @param price by block
 * @param used by offer
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Operation(
        double[] production, double[] level, double[] spill, double[] price, boolean[] used, double unserved) {}
