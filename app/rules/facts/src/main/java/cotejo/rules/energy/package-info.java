/** What each unit produced in an hour, and at what prices. */
@NullMarked
package cotejo.rules.energy;

import org.jspecify.annotations.NullMarked;
