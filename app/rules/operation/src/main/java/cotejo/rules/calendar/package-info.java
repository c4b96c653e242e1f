/** The deadlines of the norms. */
@NullMarked
package cotejo.rules.calendar;

import org.jspecify.annotations.NullMarked;
