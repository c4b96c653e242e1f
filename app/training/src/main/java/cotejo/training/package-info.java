/** Lessons on fictitious cases, and exercises that the real rules mark. */
@NullMarked
package cotejo.training;

import org.jspecify.annotations.NullMarked;
