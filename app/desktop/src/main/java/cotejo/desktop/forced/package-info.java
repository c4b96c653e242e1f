/** Generación forzada. */
@NullMarked
package cotejo.desktop.forced;

import org.jspecify.annotations.NullMarked;
