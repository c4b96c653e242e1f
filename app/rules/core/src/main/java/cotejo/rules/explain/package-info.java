/** Figures that carry their own derivation: one formula gives the value, its explanation and its Excel form. */
@NullMarked
package cotejo.rules.explain;

import org.jspecify.annotations.NullMarked;
