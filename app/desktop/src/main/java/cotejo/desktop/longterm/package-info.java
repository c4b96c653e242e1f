/** The screen of the long-term simulation. */
@NullMarked
package cotejo.desktop.longterm;

import org.jspecify.annotations.NullMarked;
