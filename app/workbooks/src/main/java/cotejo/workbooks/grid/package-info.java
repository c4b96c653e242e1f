/** Files as plain grids of cells, whatever their format. */
@NullMarked
package cotejo.workbooks.grid;

import org.jspecify.annotations.NullMarked;
