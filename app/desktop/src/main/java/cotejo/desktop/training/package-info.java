/** Capacitación: the list of lessons, and the guide that walks through the real screens. */
@NullMarked
package cotejo.desktop.training;

import org.jspecify.annotations.NullMarked;
