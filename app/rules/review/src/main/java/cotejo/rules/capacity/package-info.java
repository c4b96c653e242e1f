/** What each producer may sell, against what consumers must buy (NCC-2 2.2). */
@NullMarked
package cotejo.rules.capacity;

import org.jspecify.annotations.NullMarked;
