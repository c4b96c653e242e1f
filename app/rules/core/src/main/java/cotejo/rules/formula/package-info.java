/** Users' own formulas, as figures. */
@NullMarked
package cotejo.rules.formula;

import org.jspecify.annotations.NullMarked;
