/** The declaration of each input sheet, and the dated views through which rules read them. */
@NullMarked
package cotejo.rules.inputs;

import org.jspecify.annotations.NullMarked;
