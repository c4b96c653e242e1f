/** The market's vocabulary: codes, listed values and periods of time. */
@NullMarked
package cotejo.rules.market;

import org.jspecify.annotations.NullMarked;
