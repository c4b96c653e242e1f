/** What the operator's daily programme adds up to. */
@NullMarked
package cotejo.rules.operation;

import org.jspecify.annotations.NullMarked;
