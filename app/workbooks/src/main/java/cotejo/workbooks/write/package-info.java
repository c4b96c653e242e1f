/** Writes results, the template and the reference page, all from their declarations. */
@NullMarked
package cotejo.workbooks.write;

import org.jspecify.annotations.NullMarked;
