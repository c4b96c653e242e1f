/** Operating spinning reserve (RRO): NCC-8 8.2.2 and annex 8.1. */
@NullMarked
package cotejo.rules.rro;

import org.jspecify.annotations.NullMarked;
