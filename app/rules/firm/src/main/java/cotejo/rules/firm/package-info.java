/** The availability coefficient and the firm offer: NCC-2 2.1 and annex 2.1. */
@NullMarked
package cotejo.rules.firm;

import org.jspecify.annotations.NullMarked;
