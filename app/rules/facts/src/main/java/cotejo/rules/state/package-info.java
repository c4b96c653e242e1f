/** Whether a unit was available at a moment, and with how much power. */
@NullMarked
package cotejo.rules.state;

import org.jspecify.annotations.NullMarked;
