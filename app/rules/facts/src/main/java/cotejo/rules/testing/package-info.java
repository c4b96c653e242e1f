/** NCC-2 2.3: the tests of a unit's power. */
@NullMarked
package cotejo.rules.testing;

import org.jspecify.annotations.NullMarked;
