/** The dispatch as a mixed-integer programme. */
@NullMarked
package cotejo.dispatch.model;

import org.jspecify.annotations.NullMarked;
