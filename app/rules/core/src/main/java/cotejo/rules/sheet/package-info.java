/** Input sheets as declarations, their rows, and the immutable snapshot of a case. */
@NullMarked
package cotejo.rules.sheet;

import org.jspecify.annotations.NullMarked;
