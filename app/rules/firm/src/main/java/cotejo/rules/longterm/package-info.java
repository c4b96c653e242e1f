/** What a long-term simulation is given, and what it found. */
@NullMarked
package cotejo.rules.longterm;

import org.jspecify.annotations.NullMarked;
