/** RRO: margins, offers, pay and charges. */
@NullMarked
package cotejo.desktop.rro;

import org.jspecify.annotations.NullMarked;
