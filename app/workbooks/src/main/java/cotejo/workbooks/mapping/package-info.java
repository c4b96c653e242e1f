/** Saved ways of reading layouts that are not Cotejo's own. */
@NullMarked
package cotejo.workbooks.mapping;

import org.jspecify.annotations.NullMarked;
