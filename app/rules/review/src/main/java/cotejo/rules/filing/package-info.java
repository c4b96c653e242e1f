/** The operator's filed figures against the computed ones, and the likely cause of each difference. */
@NullMarked
package cotejo.rules.filing;

import org.jspecify.annotations.NullMarked;
