/** Makes a dispatch problem from a case, and says what it had to assume. */
@NullMarked
package cotejo.dispatch.source;

import org.jspecify.annotations.NullMarked;
