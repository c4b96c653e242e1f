/** Tests and prices any schedule. It shares nothing with the model but the problem. */
@NullMarked
package cotejo.dispatch.check;

import org.jspecify.annotations.NullMarked;
