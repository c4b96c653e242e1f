/** A solved dispatch, and its tables. */
@NullMarked
package cotejo.dispatch.result;

import org.jspecify.annotations.NullMarked;
