/** The energy merit list. */
@NullMarked
package cotejo.rules.merit;

import org.jspecify.annotations.NullMarked;
