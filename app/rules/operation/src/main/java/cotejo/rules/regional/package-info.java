/** Offers to the regional market, the MER (NCC-1 annexes 1.4 and 1.5). */
@NullMarked
package cotejo.rules.regional;

import org.jspecify.annotations.NullMarked;
