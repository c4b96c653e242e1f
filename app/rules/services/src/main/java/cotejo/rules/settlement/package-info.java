/** The monthly statement: who receives and who pays for each service, in whole cents. */
@NullMarked
package cotejo.rules.settlement;

import org.jspecify.annotations.NullMarked;
