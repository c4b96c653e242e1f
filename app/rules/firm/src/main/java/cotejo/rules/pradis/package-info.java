/** The random selection of units for availability tests: NCC-2 2.4. */
@NullMarked
package cotejo.rules.pradis;

import org.jspecify.annotations.NullMarked;
