/** NCC-5: which units ran forced, and their overcost. */
@NullMarked
package cotejo.rules.forced;

import org.jspecify.annotations.NullMarked;
