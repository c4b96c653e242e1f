/** The page of one unit or company. */
@NullMarked
package cotejo.desktop.subject;

import org.jspecify.annotations.NullMarked;
