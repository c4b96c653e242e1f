/** Resumen: the period's key figures and findings. */
@NullMarked
package cotejo.desktop.summary;

import org.jspecify.annotations.NullMarked;
