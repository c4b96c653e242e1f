/** NCC-8 8.4: deficits of reactive power, and who pays for them. */
@NullMarked
package cotejo.rules.reactive;

import org.jspecify.annotations.NullMarked;
