/** The screens that hold the operation to NCC-1. */
@NullMarked
package cotejo.desktop.operation;

import org.jspecify.annotations.NullMarked;
