/** Variable costs from declared formulas, and their projection. */
@NullMarked
package cotejo.rules.costs;

import org.jspecify.annotations.NullMarked;
