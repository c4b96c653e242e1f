/** Everything that can be computed for one snapshot and period, and the catalogue of result tables. */
@NullMarked
package cotejo.rules.review;

import org.jspecify.annotations.NullMarked;
