/** A reviewer's work on a period: every finding, what was decided on it, and the sign-off. */
@NullMarked
package cotejo.rules.audit;

import org.jspecify.annotations.NullMarked;
