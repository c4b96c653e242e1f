/** A dispatch problem and its schedules, as plain data. */
@NullMarked
package cotejo.dispatch.plan;

import org.jspecify.annotations.NullMarked;
