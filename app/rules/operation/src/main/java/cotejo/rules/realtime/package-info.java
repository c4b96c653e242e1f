/** What happened, against what was programmed and ordered (NCC-1 1.5 to 1.7). */
@NullMarked
package cotejo.rules.realtime;

import org.jspecify.annotations.NullMarked;
