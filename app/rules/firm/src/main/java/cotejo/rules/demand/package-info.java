/** NCC-2 2.6: each consumer's projected and firm demand. */
@NullMarked
package cotejo.rules.demand;

import org.jspecify.annotations.NullMarked;
