/** The mapping assistant, for layouts that are not Cotejo's own. */
@NullMarked
package cotejo.desktop.assistant;

import org.jspecify.annotations.NullMarked;
