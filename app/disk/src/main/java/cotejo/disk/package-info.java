/** Writing a file so that no failure leaves half of it. */
@NullMarked
package cotejo.disk;

import org.jspecify.annotations.NullMarked;
