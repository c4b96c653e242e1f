/** Reads Cotejo's own sheets from their declarations, in any of the layouts that people keep them in. */
@NullMarked
package cotejo.workbooks.own;

import org.jspecify.annotations.NullMarked;
