/** The requirements to provide RRO and to offer interruptible demand. */
@NullMarked
package cotejo.rules.eligibility;

import org.jspecify.annotations.NullMarked;
