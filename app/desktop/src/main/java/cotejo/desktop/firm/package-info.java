/** Oferta firme: from maximum power to firm offer. */
@NullMarked
package cotejo.desktop.firm;

import org.jspecify.annotations.NullMarked;
