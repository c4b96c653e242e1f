/** What a plant could expect for its RRO at other prices. It is an estimate for its owner alone, and no statement holds it. */
@NullMarked
package cotejo.rules.offering;

import org.jspecify.annotations.NullMarked;
