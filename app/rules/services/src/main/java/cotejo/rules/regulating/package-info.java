/** NCC-8 8.2.1 and 8.2.3: the regulating reserve, and the spinning reserve as a whole. */
@NullMarked
package cotejo.rules.regulating;

import org.jspecify.annotations.NullMarked;
