/** Result tables as declarations, and the findings that rules return beside their results. */
@NullMarked
package cotejo.rules.table;

import org.jspecify.annotations.NullMarked;
