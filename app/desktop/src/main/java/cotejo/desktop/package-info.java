/** The entry point. */
@NullMarked
package cotejo.desktop;

import org.jspecify.annotations.NullMarked;
