/** What the units did, hour by hour. */
@NullMarked
package cotejo.rules.history;

import org.jspecify.annotations.NullMarked;
