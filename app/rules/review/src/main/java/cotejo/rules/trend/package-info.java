/** What moved from one day or month to the next, and who gained. */
@NullMarked
package cotejo.rules.trend;

import org.jspecify.annotations.NullMarked;
