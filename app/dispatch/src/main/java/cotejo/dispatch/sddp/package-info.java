/** The long-term hydrothermal simulation, by stochastic dual dynamic programming. */
@NullMarked
package cotejo.dispatch.sddp;

import org.jspecify.annotations.NullMarked;
