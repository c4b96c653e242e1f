/** The panels of daily changes and monthly trends. */
@NullMarked
package cotejo.desktop.trend;

import org.jspecify.annotations.NullMarked;
