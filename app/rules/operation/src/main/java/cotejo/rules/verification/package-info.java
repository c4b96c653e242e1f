/** The checks of a published programme against itself. */
@NullMarked
package cotejo.rules.verification;

import org.jspecify.annotations.NullMarked;
