/** Reads numbers, dates and hours as people write them. What stays ambiguous is asked, never guessed. */
@NullMarked
package cotejo.workbooks.cells;

import org.jspecify.annotations.NullMarked;
