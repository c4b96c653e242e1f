/** One participant's view of the settlement. */
@NullMarked
package cotejo.rules.remuneration;

import org.jspecify.annotations.NullMarked;
