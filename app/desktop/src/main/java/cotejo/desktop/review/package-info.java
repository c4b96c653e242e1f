/** Revisión. */
@NullMarked
package cotejo.desktop.review;

import org.jspecify.annotations.NullMarked;
