/** Liquidación and Mi remuneración. */
@NullMarked
package cotejo.desktop.settlement;

import org.jspecify.annotations.NullMarked;
