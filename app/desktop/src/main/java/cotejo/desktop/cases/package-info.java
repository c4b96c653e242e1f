/** What the window and the command line both do with cases. */
@NullMarked
package cotejo.desktop.cases;

import org.jspecify.annotations.NullMarked;
