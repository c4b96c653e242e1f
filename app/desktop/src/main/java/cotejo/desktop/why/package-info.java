/** The panel that explains the selected figure. */
@NullMarked
package cotejo.desktop.why;

import org.jspecify.annotations.NullMarked;
