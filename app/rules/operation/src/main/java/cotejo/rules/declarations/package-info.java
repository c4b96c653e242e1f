/** What participants declare for the long-term programme. */
@NullMarked
package cotejo.rules.declarations;

import org.jspecify.annotations.NullMarked;
