/** The printable report of a review. */
@NullMarked
package cotejo.workbooks.report;

import org.jspecify.annotations.NullMarked;
