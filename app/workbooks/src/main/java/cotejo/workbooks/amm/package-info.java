/** Reads the operator's publications as published. Every block is found by its labels, never by its address. */
@NullMarked
package cotejo.workbooks.amm;

import org.jspecify.annotations.NullMarked;
