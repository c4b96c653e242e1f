/** NCC-8 8.2.5: demand that large users shed when they are called to. */
@NullMarked
package cotejo.rules.interruptible;

import org.jspecify.annotations.NullMarked;
