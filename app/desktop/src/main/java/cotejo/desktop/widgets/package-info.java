/** The parts from which screens are made. */
@NullMarked
package cotejo.desktop.widgets;

import org.jspecify.annotations.NullMarked;
