/** Turns files into a change to a case: all of them, or none. */
@NullMarked
package cotejo.workbooks;

import org.jspecify.annotations.NullMarked;
