/** Listas de mérito: energy and fast reserve. */
@NullMarked
package cotejo.desktop.merit;

import org.jspecify.annotations.NullMarked;
